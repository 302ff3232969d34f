import type { StoredResult } from '@restwave/core';

const BAR_WIDTH = 24;

/** Text from a file must not steer the terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, '\uFFFD');
}

/** Messages and progress, on standard error. A terminal gets a bar; a log gets a line for each finished step. */
export class Terminal {
  private barShown = false;
  private lastDrawn = 0;
  private readonly said = new Set<string>();

  constructor(private readonly quiet: boolean = false) {}

  private write(line: string): void {
    process.stderr.write(`${this.barShown ? '\r\x1b[K' : ''}${printable(line)}\n`);
    this.barShown = false;
  }

  private once(line: string): void {
    if (!this.said.has(line)) this.write(line);
    this.said.add(line);
  }

  say(message: string): void {
    if (!this.quiet) this.write(message);
  }

  warn(message: string): void {
    if (!this.quiet) this.once(`warning: ${message}`);
  }

  /** A result's warnings. The routine ones are only counted, so that they do not hide the others. */
  warnOf(name: string, { method, warnings, routineWarnings: routine = [] }: StoredResult): void {
    for (const warning of warnings) if (!routine.includes(warning)) this.warn(`${name}: ${warning}`);
    const count = routine.length;
    if (count) this.say(`${name}: ${method} has ${count} routine note${count > 1 ? 's' : ''} in the report`);
  }

  error(message: string): void {
    this.once(`error: ${message}`);
  }

  progress(label: string, fraction: number): void {
    if (this.quiet || !process.stderr.isTTY || (this.barShown && Date.now() - this.lastDrawn < 100)) return;
    const filled = Math.round(BAR_WIDTH * Math.min(1, Math.max(0, fraction)));
    const line = `${'█'.repeat(filled)}${'░'.repeat(BAR_WIDTH - filled)} ${String(Math.floor(100 * fraction)).padStart(3)}% ${printable(label)}`;
    process.stderr.write(`\r${line.slice(0, (process.stderr.columns || 80) - 1)}\x1b[K`);
    this.barShown = true;
    this.lastDrawn = Date.now();
  }
}
