import type { Diagnostic } from "../format/diagnostic.ts";
import type { RefusalCode, Values } from "../i18n/catalogue.ts";
import type { Problem } from "./model.ts";

/** A request that cannot be met. Nothing was changed, and the catalogue has words for the code. */
export class Refusal extends Error {
  readonly code: RefusalCode;
  readonly values: Values;

  constructor(code: RefusalCode, values: Values = {}) {
    super(code);
    this.code = code;
    this.values = values;
  }
}

/** A source that cannot be read, or a destination that cannot be reached, while somebody waits for it. */
export class ProblemError extends Error {
  readonly problem: Problem;

  constructor(problem: Problem) {
    super(problem.code);
    this.problem = problem;
  }
}

/** A calendar that cannot be added because it has errors. */
export class BrokenCalendar extends Error {
  readonly diagnostics: readonly Diagnostic[];

  constructor(diagnostics: readonly Diagnostic[]) {
    super("broken-calendar");
    this.diagnostics = diagnostics;
  }
}

/** The store has no room to write. Nothing was changed. */
export class StoreFull extends Error {
  /** What lies on the disk that is full. */
  readonly place: string;

  constructor(place: string) {
    super(`The disk that holds ${place} is full.`);
    this.place = place;
  }
}
