import { check } from "./check.js";
import { measure } from "./measure.js";
import { solve } from "./solve.js";

export const COMMANDS = { solve, measure, check };
export type CommandName = keyof typeof COMMANDS;
