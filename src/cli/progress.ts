// Progress on standard error. A terminal gets one line that is rewritten and in the end erased; a log gets every line.

import { inertLine, inertLines } from '../report/inert.ts';

export type ProgressStream = NodeJS.WritableStream & { isTTY?: boolean; columns?: number };

export interface Progress {
  show(line: string): void;
  /** Leaves the cursor at the start of an empty line. */
  end(): void;
}

const TICK_MILLISECONDS = 250;
const ERASE_LINE = '\r\x1b[K';
const USUAL_COLUMNS = 80;

export function startProgress(stream: ProgressStream): Progress {
  if (stream.isTTY && process.env.TERM !== 'dumb') return statusLine(stream);
  return { show: (line) => stream.write(`${inertLines(line)}\n`), end: () => {} };
}

function statusLine(stream: ProgressStream): Progress {
  const started = performance.now();
  let latest = 'verifying';
  const draw = (): void => {
    const text = `${elapsedText(performance.now() - started)} ${inertLine(latest)}`;
    stream.write(ERASE_LINE + fitted(text, (stream.columns || USUAL_COLUMNS) - 1));
  };
  const timer = setInterval(draw, TICK_MILLISECONDS).unref();
  return {
    show(line) {
      latest = line;
      draw();
    },
    end() {
      clearInterval(timer);
      stream.write(ERASE_LINE);
    },
  };
}

/** `1:05`. */
function elapsedText(milliseconds: number): string {
  const seconds = Math.floor(milliseconds / 1000);
  return `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`;
}

/** A line that wraps cannot be erased. Any character beyond ASCII may be two columns wide. */
function fitted(text: string, columns: number): string {
  let used = 0;
  return [...text].filter((character) => (used += character > '\x7f' ? 2 : 1) <= columns).join('');
}
