// The command line. It asks the package each question and prints the answers, or serves the page.
import { init } from "../package/index.js";
import { COMMANDS } from "./commands/index.js";
import { type Invocation, readInvocation, USAGE, UsageError } from "./invocation.js";
import { Output } from "./output.js";
import { withProgress } from "./progress.js";
import { type Question, standardInput } from "./questions.js";
import { Exit, isRefusal } from "./reply.js";

async function answerAll({ name, text, options }: Invocation): Promise<Exit> {
  const command = COMMANDS[name];
  const isList = text === undefined;
  const output = new Output(options.format, isList, command.columns);
  const questions: Iterable<Question> | AsyncIterable<Question> = isList
    ? command.questions(standardInput())
    : [{ text }];
  await init();
  let worst: Exit = Exit.answered;
  for await (const question of questions) {
    let exit: Exit = Exit.refused;
    try {
      const reply = withProgress((onProgress) => command.ask(question.text, options, onProgress));
      await output.reply(question, reply);
      exit = reply.exit;
    } catch (error) {
      if (!isRefusal(error)) throw error;
      await output.refusal(question, error);
    }
    worst = exit > worst ? exit : worst;
  }
  return worst;
}

async function main(words: string[]): Promise<void> {
  const asked = readInvocation(words);
  if (asked === "help") console.log(USAGE);
  else if (asked === "version") console.log(`thue-explorer ${VERSION}`);
  // The server reads its port from the arguments itself.
  else if (asked === "serve") await import(new URL("../scripts/serve.js", import.meta.url).href);
  else process.exitCode = await answerAll(asked);
}

// A reader such as `head` may close the pipe once it has enough.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
  process.exit();
});

try {
  await main(process.argv.slice(2));
} catch (error) {
  // Node's own status for an uncaught error is 1, which here means a partial answer.
  console.error(error instanceof UsageError ? `${error.message} See thue-explorer --help.` : error);
  process.exitCode = Exit.refused;
}
