// Judges what a script prints, by the package and by direct computation in gp. Nothing here calls a
// function of the scripts.
import assert from "node:assert/strict";
import * as thue from "thue-explorer";
import { gp } from "./gp.js";
import { survivors } from "./mutants.js";

const size = (value) => (value < 0n ? -value : value);
const gcd = (a, b) => (b ? gcd(b, a % b) : size(a));
const ratio = (text) => [...text.split("/").map(BigInt), 1n];

/** The words of the page's statement that follow the problem, as a script has them. */
export const countOnPage = ({ statement }) =>
  statement
    .replace(/^.*?\$ has/, "has")
    .replace(/\$\(.*?\\sim.*?\$/, "(x, y) ~ (-x, -y)")
    .replace(/\$\|.*?\|\\leq 10\^\{(\d+)\}\$/, "|y| <= 10^$1")
    .replace(/(\d),(\d{3})/g, "$1$2");

function assertBoundHolds([, last = "0", lower, bar, upper, digits], found) {
  const isBelow = ([a, b], [c, d]) => a * d < c * b;
  for (const [x, y] of found.filter(([, y]) => size(y) > BigInt(last))) {
    const slope = [bar ? size(x) : y < 0n ? -x : x, size(y)];
    if (isBelow(ratio(lower), slope) && isBelow(slope, ratio(upper)))
      assert.ok(Math.log10(Number(size(y) / gcd(x, y))) <= Number(digits));
  }
}

function judgeEquation(printed) {
  if (/^No solution of .* is listed, and none is ruled out/m.test(printed)) return [];
  const [, equation, has] = printed.match(/^(?!A solution)(.*?) (has .*)$/m);
  // The package takes no form that has lost an unknown.
  if (!/x.*y|y.*x/.test(equation) && has === "has no solution in integers.")
    return [`!#[r | r <- nfroots(, subst(${equation.replace(" = ", " - ")}, y, x)), r == r\\1]`];
  const answer = thue.solveThue({ equation });
  const found = answer.found.map((point) => point.map(BigInt));
  const bound =
    /with (?:\|y\| > (\d+) and )?(\S+) < (\|?)x\/y\|? < (\S+) has \|y\| <= 10\^(\S+)\*/g;
  for (const match of printed.matchAll(bound)) assertBoundHolds(match, found);
  if (!has.includes("not ruled out")) {
    assert.ok(answer.complete);
    assert.equal(has, countOnPage(answer.proof));
    return [];
  }
  const count =
    Number(has.replace("the one", "the 1").match(/the (\d+)/)?.[1] ?? 0) /
    (answer.listsNegatives ? 2 : 1);
  const places = has.match(/10\^(\S+)\. /)?.[1];
  const isInRange = ([, y]) => Math.log10(Number(size(y))) <= Number(places);
  assert.ok(found.filter(isInRange).length <= count && count <= found.length);
  return [];
}

const ROOT = /^the root of (.*) in (\[.*\])$/;
const THEOREM_1 = /^\(beta\*w (.) .*\^\((\d+)\/(\d+)\), .* = (\[.*\]) and s = -s' = sqrt\((.*)\)$/;
const IN_FIELD = /^\(\((.*)\)\/\((.*)\)\)\^\((\d+)\/(\d+)\) for s = sqrt\((.*)\)$/;

/** A gp expression for the number that a script names. */
function expressionFor(name) {
  const [root, first, field] = [ROOT, THEOREM_1, IN_FIELD].map((shape) => name.match(shape));
  if (root) return `the_root(${root[1]}, ${root[2]})`;
  if (field)
    return `subst((${field[1]})/(${field[2]}), s, sqrt(${field[5]}))^(${field[3]}/${field[4]})`;
  if (!first) return name;
  const [, sign, m, n, numbers, t] = first;
  return `by_theorem_1(${numbers}, sqrt(${t}), ${m}/${n}, ${sign}1)`;
}

/** The package's argument for a number that a theorem names. Only z is read from the data. */
function numberOf(name, data) {
  const pairs = (numbers) =>
    JSON.parse(gp(`print([[Str(2*polcoef(z, i, s)) | i <- [0, 1]] | z <- ${numbers}])`));
  const [first, field] = [THEOREM_1, IN_FIELD].map((shape) => name.match(shape));
  if (first) {
    const [, sign, m, n, numbers, t] = first;
    const [eta, beta, gamma] = pairs(numbers);
    return { kind: "quadratic", m: Number(m), n: Number(n), t, eta, beta, gamma, sign };
  }
  if (field) {
    const [a, b] = pairs(`[${field[1]}, ${field[2]}]`);
    return { kind: "radical", m: Number(field[3]), n: Number(field[4]), t: field[5], a, b };
  }
  const radical = name.match(/^\((\d+)\/?(\d*)\)\^\((\d+)\/(\d+)\)$/);
  if (radical) {
    const [, a, b, m, n] = radical;
    return { kind: "radical", m: Number(m), n: Number(n), a, b: b || "1" };
  }
  const [n, z] = ["n", "z"].map((key) => gp(data.match(` ${key} = (.*);`)[1]).trim());
  return { kind: "root", n: Number(n), t: `-${name.match(/^sqrt\((\d+)\)/)[1]}`, z };
}

const CONSTANTS = /constants are (\w+): C_\((\d+),(\d+)\) = (\S+) and log D\S+ = (\S+)\.(?: |$)/gm;

function judgeConstants(printed) {
  return [...printed.matchAll(CONSTANTS)]
    .filter(([, how]) => how === "proved")
    .map(([, , m, n, C, logD]) => {
      // The package's C is its own bound, rounded up to three digits.
      const own = thue.provedConstants({ m: Number(m), n: Number(n), logD }).C;
      return `${C} >= 0.99*${own}`;
    });
}

/** A measure must follow from the one that the package has for the number, or from Liouville's. */
function judgeMeasure({ printed, data }, name, original) {
  const [, , , , C, logD] = [...printed.matchAll(CONSTANTS)][0] ?? [];
  const isSame = name === original.name;
  const stated = printed.match(/> 1\/\((\S+)\*\|q\|\^(\S+)\)\.$/m);
  const follows = ({ kappa, log10c }) => {
    if (!stated) return kappa === null ? "1" : "0";
    const [, c, power] = stated;
    const ofC = c === "c" ? "" : ` && log(${c})/log(10) >= ${log10c.lo} - 1e-20`;
    return `${power} >= 1 + ${kappa.lo}${ofC}`;
  };
  const constants = printed.includes("ASSUMED") ? { C, logD } : original.constants;
  const own = () => thue.measure({ number: original.number, constants });
  const root = name.match(ROOT);
  if (!root)
    return follows(isSame ? own() : thue.measure({ number: numberOf(name, data), constants }));
  const isOriginal = `abs(${expressionFor(name)} - ${expressionFor(original.name)}) < 1e-400`;
  const byLiouville = stated
    ? `by_liouville(${root[1]}, ${root[2]}, ${stated[1]}, ${stated[2]})`
    : 0;
  return `(${isOriginal} && ${follows(own())}) || ${byLiouville}`;
}

/** gp expressions that are all true if what was printed is. The package's verdicts are asserted. */
function judge(mutant, original) {
  const { printed } = mutant;
  const claims = judgeConstants(printed);
  const name = printed.match(/^Let alpha be (.*)\.$/m)?.[1];
  const inequality = printed.match(
    /1 <= q(?: <= (\S+))?, .* > (\S+)\/q\^\((\S+)\)\.\nWith (\S+) .* = (\S+)\/(\S+)\.$/m,
  );
  const fraction = printed.match(/a_(\d+) start with (.*), end with (.*) and add up to (.*)\./);
  const series = printed.match(/2F1\((.*), (.*); (.*); x\) .* (\d+)\./);
  if (inequality) {
    const [, most = "oo", constant, d, ceiling, p, q] = inequality;
    const alpha = expressionFor(name);
    claims.push(`is_above(${alpha}, ${d}, ${most}, ${constant})`);
    claims.push(
      `${q} >= 1 && ${q} <= ${most} && ${q}^(${d})*abs(${alpha} - ${p}/${q}) < ${ceiling}`,
    );
  } else if (fraction) claims.push(`has_quotients(${expressionFor(name)}, ${fraction.slice(1)})`);
  else if (series) claims.push(`has_denominator(${series.slice(1)})`);
  else if (name) claims.push(judgeMeasure(mutant, name, original));
  else if (/solution/.test(printed)) claims.push(...judgeEquation(printed));
  else assert.ok(claims.length, "nothing was stated");
  return claims;
}

const DIRECTLY = `
default(realprecision, 2500);
{the_root(P, ends) = my(roots = polrootsreal(P/gcd(P, P'), ends), exact = bestappr(roots[1], 10^200));
  if(#roots != 1, error("not one root"), subst(P, x, exact), roots[1], exact);}
{by_theorem_1(numbers, root, power, pm) = my(u = subst(numbers, s, root), v = subst(numbers, s, -root));
  my(w = (u[1]/v[1])^power); real((u[2]*w + pm*v[2])/(u[3]*w + pm*v[3]));}
{by_liouville(P, ends, c, power) = my(alpha = the_root(P, ends));
  polisirreducible(P) && type(alpha) == "t_REAL" && power >= poldegree(P) && c >= 1
  && c >= vecmax([abs(subst(P', x, alpha + j/50)) | j <- [-50..50]]);}
{is_above(alpha, d, most, constant) = my(convergents = contfracpnqn(contfrac(alpha), 300));
  d >= 1 && !#[w | w <- Vec(convergents), w[2] <= most && w[2]^(d - 1)*abs(w[2]*alpha - w[1]) <= constant];}
{has_quotients(alpha, index, first, last, total) = my(a = contfrac(alpha)[1..index + 1]);
  a[1..#first] == first && a[#a] == last && vecsum(a) == total;}
{has_denominator(a, b, c, stated) =
  stated == denominator(vector(1 - a, j, prod(i = 0, j - 2, (a + i)*(b + i)/(c + i)/(i + 1))));}
`;

/**
 * Changes each literal of the script, and requires each changed one to fail or to print the truth.
 * For a measure, `number` and `constants` are what the package was asked. Returns the counts.
 */
export function assertFailsOrIsTrue(script, options) {
  const { verified, refused, stopped } = survivors(script, options);
  const original = { ...options, name: verified[0].printed.match(/^Let alpha be (.*)\.$/m)?.[1] };
  const distinct = [...new Map(verified.map((mutant) => [mutant.printed, mutant])).values()];
  const claims = distinct.flatMap((mutant) => {
    const context = `${mutant.label}\n${mutant.printed}`;
    try {
      return judge(mutant, original).map((claim) => [claim, context]);
    } catch (error) {
      return assert.fail(`${context}${error.message}`);
    }
  });
  const lines = claims.map(([claim]) => `print("@", iferr(${claim}, problem, problem));`);
  const [, ...verdicts] = gp(`${DIRECTLY}${lines.join("\n")}\n`, ["-s", "256M"]).split("@");
  for (const [order, [claim, context]] of claims.entries())
    assert.equal(verdicts[order], "1\n", `${context}${claim}\n${verdicts[order]}`);
  assert.ok(refused > 0);
  return { refused, stopped, verified: verified.length - 1, statements: distinct.length };
}
