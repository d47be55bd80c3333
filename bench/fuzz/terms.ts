// A case is a pool of random terms and a batch of floating-point operations. A wrong simplification or a wrong range
// would be a wrong proof, so each is held to the plain meaning of the term, by evaluation and by Z3.

import { forgetTerms } from '../../src/logic/term.ts';
import type { Judgement } from './campaign.ts';
import { Random } from './random.ts';
import { Disagreement } from './terms/disagreement.ts';
import { checkFloatWithJavaScript, checkFloatWithSolver } from './terms/floats.ts';
import { Pool } from './terms/pool.ts';
import { checkWithSolver } from './terms/solving.ts';
import { checkFacts, checkValues, sampleModels } from './terms/values.ts';

const TERMS = 60;
const SAMPLES = 32;
const PAIRS_OF_PATHS = 3;
const FLOAT_OPERATIONS = 30;
/** Z3 costs many times what evaluation does, so it is asked only for seeds that are a multiple of this. */
const SOLVER_EVERY = 10;

export async function* fuzzTerms(firstSeed: number): AsyncGenerator<Judgement> {
  for (let seed = firstSeed; ; seed++) {
    forgetTerms();
    try {
      const answered = await checkCase(new Random(seed), seed % SOLVER_EVERY === 0);
      yield answered ? { seed, result: 'agreed' } : { seed, result: 'undecided', detail: 'Z3 gave no answer' };
    } catch (error) {
      const detail = error instanceof Disagreement ? error.message : (error as Error).stack;
      yield { seed, result: 'disagreed', detail };
    }
  }
}

async function checkCase(random: Random, withSolver: boolean): Promise<boolean> {
  const pool = new Pool(random);
  while (pool.terms.length < TERMS) pool.grow();
  const { terms } = pool;
  const models = sampleModels(
    random,
    terms.map(({ plain }) => plain),
    SAMPLES,
  );
  checkValues(terms, models);
  for (let round = 0; round < PAIRS_OF_PATHS; round++) checkFacts(random, terms, models);
  for (let round = 0; round < FLOAT_OPERATIONS; round++) checkFloatWithJavaScript(random);
  if (!withSolver) return true;
  return [await checkFloatWithSolver(random), await checkWithSolver(random, terms, models[0])].every(Boolean);
}
