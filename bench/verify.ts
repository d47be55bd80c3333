// Two ways to verify one request with no project around it, for the fuzzers and the tests.

import { compile } from '../src/c/compile.ts';
import { now } from '../src/logic/clock.ts';
import type { EntryOutcome, Outcome } from '../src/report/outcome/outcome.ts';
import { Verification } from '../src/runtime/verify.ts';
import { ProgramVerifier } from '../src/strategy/program-verifier.ts';
import type { Request } from '../src/strategy/request.ts';
import { shareOf } from '../src/strategy/time-share.ts';

/** As a run does it, on threads. */
export async function verify(request: Request, onProgress?: (line: string) => void): Promise<Outcome> {
  const verification = new Verification(request.jobs, onProgress);
  try {
    return await verification.verify(request);
  } finally {
    verification.close();
  }
}

/** With no other thread, no watchdog and no source cache. */
export async function verifyHere(request: Request): Promise<Outcome> {
  const deadline = now() + 1000 * request.timeoutSeconds;
  const compiled = await compile(request.compile);
  const engine = new ProgramVerifier(request, compiled, request.against && (await compile(request.against.compile)));
  const { notices, ignored } = compiled;
  const entries: EntryOutcome[] = [];
  for (const index of engine.names.keys())
    entries.push(await engine.verify(index, shareOf(deadline, engine.names.length - index - 1), notices));
  const { traits } = engine;
  return { entries: entries.map((entry, index) => ({ ...entry, ...traits[index] })), notices, ignored };
}
