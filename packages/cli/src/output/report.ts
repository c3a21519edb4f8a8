/** Everything that goes to standard error, bar failures: progress while a command runs, and a summary at its end. */
export class Report {
  readonly #quiet: boolean;
  readonly #notes: string[] = [];
  #nextProgress = performance.now() + 1000;
  #showsProgress = false;

  constructor(quiet: boolean) {
    this.#quiet = quiet;
  }

  /** Prints a line now. */
  say(line: string): void {
    this.clearProgress();
    if (!this.#quiet) process.stderr.write(`${line}\n`);
  }

  /** Keeps a line for the summary. */
  note(line: string): void {
    this.#notes.push(line);
  }

  /** Keeps for the summary how a file was read. Empty entries are left out. */
  noteFile(name: string, decisions: (string | false)[]): void {
    this.note([`read ${name} (flags that override are in brackets)`, ...decisions.filter(Boolean)].join("\n  "));
  }

  /** Prints the summary: `lines`, then the notes. */
  summarise(...lines: string[]): void {
    this.say([...lines, ...this.#notes].join("\n"));
  }

  /** On a terminal, and once a run has lasted a second, shows `status` in one line that is rewritten. */
  progress(status: () => string): void {
    if (this.#quiet || !process.stderr.isTTY || performance.now() < this.#nextProgress) return;
    this.#nextProgress = performance.now() + 200;
    this.#showsProgress = true;
    process.stderr.write(`\r${status().slice(1 - (process.stderr.columns || 80))}\x1b[K`);
  }

  clearProgress(): void {
    if (this.#showsProgress) process.stderr.write("\r\x1b[K");
    this.#showsProgress = false;
  }
}
