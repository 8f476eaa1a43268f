/** How to start LinCal from outside a shell. */
export interface Launch {
  readonly node: string;
  readonly script: string;
  readonly home: string;
  readonly userHome: string;
  readonly user: { readonly name: string; readonly id: number };
  readonly env: NodeJS.ProcessEnv;
}

export interface Step {
  readonly command: readonly [program: string, ...args: string[]];
  /** It clears what may not be there. */
  readonly mayFail?: boolean;
}

/** One system's way of keeping a program running: a file, and the commands that turn it on and off. */
export interface Service {
  readonly path: string;
  readonly content: string | Uint8Array;
  readonly on: readonly Step[];
  readonly off: readonly Step[];
}

export function runArguments({ script, home }: Launch): string[] {
  return [script, "run", "--background", "--home", home];
}
