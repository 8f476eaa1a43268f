import { type CommandName, commandNamed } from "./commands.ts";
import type { Place } from "./diagnostic.ts";
import { invisibleMarks } from "./typed-text.ts";

interface LineBase {
  readonly number: number;
  /** The line as it stands in the file. */
  readonly raw: string;
}

export interface TextLine extends LineBase {
  readonly kind: "text";
  readonly text: string;
}

export interface CommandLine extends LineBase {
  readonly kind: "command";
  /** `undefined` if `word` is no command. */
  readonly name: CommandName | undefined;
  readonly word: string;
  readonly argument: string;
}

export type Line = TextLine | CommandLine;

export const lineBreak = /\r\n?|\n/;

/** Calls `visit` with each line that is neither blank nor a comment, until it returns false. */
export function eachLine(text: string, visit: (line: Line) => boolean): void {
  const unified = text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text;
  for (let start = 0, number = 1; start < unified.length; number++) {
    const found = unified.indexOf("\n", start);
    const end = found < 0 ? unified.length : found;
    const line = end > start ? readLine(unified.slice(start, end), number) : undefined;
    if (line && !visit(line)) return;
    start = end + 1;
  }
}

const leadingMarks = new RegExp(`^${invisibleMarks.source}+`);

export function readLine(raw: string, number: number): Line | undefined {
  const visible = raw.charCodeAt(0) < 128 ? raw : raw.replace(leadingMarks, "");
  if (visible[0] === "#") return undefined;
  const text = visible.trim();
  if (text === "") return undefined;
  if (text[0] === "@" || text[0] === "＠") {
    const gap = firstSpaceIn(text);
    const word = gap < 0 ? text.slice(1) : text.slice(1, gap);
    const name = commandNamed(word);
    if (name !== undefined || visible[0] === "@") {
      return { kind: "command", number, raw, name, word, argument: gap < 0 ? "" : text.slice(gap + 1).trimStart() };
    }
  }
  return { kind: "text", number, raw, text };
}

function firstSpaceIn(text: string): number {
  let index = 1;
  while (text.charCodeAt(index) > 32 && text.charCodeAt(index) < 128) index++;
  return text[index] === " " ? index : text.search(/\s/);
}

export function wholeLine({ number, raw }: Line): Place {
  return { line: number, column: raw.length - raw.trimStart().length + 1, length: raw.trim().length };
}

export function commandWord(line: CommandLine): Place {
  return { ...wholeLine(line), length: line.word.length + 1 };
}

export function commandArgument({ number, raw, argument }: CommandLine): Place {
  return { line: number, column: raw.trimEnd().length - argument.length + 1, length: argument.length };
}
