// Every threshold of a verification, each with its origin. plan.ts has the order of the engines and their shares.
//
// None can turn a failure into a proof: past a threshold, work is left undone and the answer is weaker. An effort is in
// Z3's units, about a microsecond each. This file imports nothing, so any layer may read it.

/** Set by judgement, with no series of measurements. */
const judged = <Value>(value: Value): Value => value;
/** Chosen by measuring, as its comment says. */
const measured = judged;
/** Keeps a thread within the memory that Node and Z3 have. */
const machine = judged;

/** Generated harnesses. What these leave out is listed among the assumptions. */
export const HARNESS = {
  ampleElements: judged(4096),
  mostLinkedElements: judged(2),
  largestBytes: judged(2 ** 30),
  mostObjects: judged(48),
  mostNesting: judged(4),
  mostFields: judged(64),
};

/** The simplifier. */
export const TERMS = {
  mostTerms: machine(6_000_000), // Keeps one entry's formula from taking the whole heap.
  mostChoicesToSplit: judged(24),
  fuelOfFacts: judged(48),
  mostPremises: judged(3),
  fuelOfInequalities: judged(400),
  // A longer sum stays whole inside others: opening it would copy it, and the solver would lose what they share.
  mostOperandsToOpen: judged(5),
  shortestRun: judged(4),
  largestAlignment: judged(64),
};

/** Queries. */
export const SOLVER = {
  effortOfAQuery: judged(2000), // What asking costs apart from the search.
  firstTurn: judged({ uninterpreted: 200_000, integers: 600_000, bits: 600_000, sat: 3_000_000 }),
  growthOfTurns: judged(4),
  mostCases: judged(16n), // An operand with fewer values makes a small circuit, and is linear case by case.
  keyDepth: judged(3),
  fewestRepeats: judged(2),
  mostCulprits: judged(16), // Trying one costs an evaluation of the whole formula.
  rememberedModels: judged(3),
  variations: judged(96),
  // For one term. Where there is no definition to fall back on, facts are all there is.
  mostFacts: judged({ definable: 5, approximate: 20 }),
  roundsOfDefinitions: judged(4), // After so many rounds, everything becomes exact.
  mostThresholds: judged(8),
  mostNeighbours: judged(8),
  // Z3 is hardly ever slower. Effort that is sure to end in time needs no timer, for which Z3 would start a thread.
  leastEffortPerMillisecond: judged(60),
  loansOfAContext: machine(1000),
  effortOfAContext: machine(5_000_000),
};

/** Symbolic execution. */
export const EXECUTION = {
  effortOfAnInstruction: judged(20), // What executing an instruction costs, in the solver's units.
  freeRounds: judged(16), // Times the square of the depth: how many rounds that take no decision come free.
  mostQuantifiedValues: judged(4096),
  mostCells: judged(32),
  mostBases: judged(16),
  mostCellsToSearch: judged(64),
  earlierChecksTried: judged(8),
  mostPremises: judged(24),
  mostGoals: judged(16),
  mostConditions: judged(1_000_000), // How many known conditions one pass may look through, in all.
  mostObjectsToSeparate: judged(48),
  mostInstructionsToUnwind: judged(20_000),
  leastDepthForCases: judged(8), // A shallow search is cheaper without cases.
  mostCases: judged(64n),
};

/** Concrete replay. */
export const REPLAY = {
  mostInstructions: judged(20_000_000),
  mostInstructionsOfASample: judged(500_000), // A run that is only to show what is reached may well be endless.
  mostValues: judged(4096),
  mostBytes: judged(1 << 16),
  mostObjects: judged(1024),
  largestEagerCopy: judged(4096n),
};

/** Concrete runs on varied inputs. */
export const FUZZING = {
  instructions: judged(3_000_000),
  instructionsOfAHint: judged(10_000_000),
  mostSites: judged(4),
  instructionsARun: judged(50_000),
  // One of this many runs that are cut short is given far longer, since some failures lie deep.
  runsALongOne: judged(200),
  instructionsALongRun: judged(4_000_000),
  // The search ends once it has made this many runs, and eight times as many as it took to find the last seed.
  leastRuns: judged(3000),
  patience: judged(8),
  effortOfARun: judged(10),
  instructionsAUnitOfEffort: judged(20),
  mostCompared: judged(4096),
  mostBytesOfAModel: judged(4096),
  bytesAnInstruction: judged(256),
  arenaBytes: machine(1 << 24),
  mostBacked: machine(1 << 20),
  mostBytes: judged(320),
  mostOccurrences: judged(32),
  longestWord: judged(24),
};

/** Shapes, footprints and vocabularies. Past a limit the kernel gives up; none makes it admit more. */
export const KERNEL = {
  rangeFuel: judged(400), // Enough to take a value apart by its branches.
  // A function that is called in more shapes than this counts, from then on, as part of its callers.
  mostShapes: judged(16),
  mostShapesByConstants: judged(8), // With so many shapes, constant arguments no longer make new ones.
  // Past this many pointer targets, as in a linked list of any length, a shape costs more than it can save.
  mostTargets: judged(160),
  mostCells: judged(24),
  mostWrites: judged(384),
  mostGraphs: judged(400),
  mostAtoms: judged(160),
  mostLaterObligations: judged(24),
  largestComparedWhole: judged(64),
  partsForComparisons: judged(2), // One comparison with an old body gets one such part of what is left.
};

/** The cache folder. */
export const STORE = {
  bytesOfSources: judged(32 << 20), // Beyond this, the oldest of the files that the run did not use are removed.
  // Above this many records, marking them all is worth it only once they have grown by a part.
  fewRecords: judged(1000),
  growth: judged(1.25),
  mostRefined: judged(2000),
  definitionsAPage: judged(128),
  secondsBetweenCheckpoints: judged(5),
  growthOfCheckpoints: judged(0.25), // Later ones are this part of the time so far apart.
  notablyMoreTime: judged(1.25), // A timeout is what was left of the run's, so it is never twice the same.
};

/** The search for violations, and for runs that show a proof not to be vacuous. */
export const BMC = {
  mostAttempts: judged(10),
  smallObject: judged(64),
  effortForSmallObjects: judged(600_000),
  // The verdict is settled by the first violation, so further ones get little more effort than it took.
  effortForFurtherViolations: judged(3_000_000),
  effortOfADeepRun: judged(3_000_000),
  effortOfCoverage: judged(600_000),
  mostInstructionsAfterAnEdit: judged(200_000),
};

/** Candidates for contracts, and the choice among them. */
export const CONTRACTS = {
  smallTerm: judged(12),
  readableTerm: judged(48),
  mostOfAKind: judged(16),
  mostConditional: judged(400),
  mostOutcomes: judged(8),
  mostSites: judged(4),
  mostPartners: judged(8),
  mostCodes: judged(4),
  mostConstants: judged(6),
  samples: judged(48),
  mostPartsOfALemma: judged(12),
  mostRounds: judged(8),
  partsForCallees: judged(6), // One callee, or one core, gets one such part of what is left.
  partsForCores: judged(2),
  mostEarlierCalls: judged(32),
  mostOpenings: judged(4),
};

/** Summaries first. */
export const COMPOSITION = {
  // In instructions. Below the first, running every call in place is quick; above the second, it never is.
  light: judged(1500),
  heavy: judged(100_000),
  mostRepetitions: judged(12), // In between, it depends on how often the same code would be executed.
  // With more visits to loops than this, an invariant for each visit costs more than one for each function.
  mostLoopVisits: judged(12),
  mostRounds: judged(6),
  fewFailures: judged(24),
  effortAFunction: judged(3_000_000),
  effortAFunctionWithLoops: judged(15_000_000),
  depthAfterInduction: judged(16), // Where induction fails, a loop may still end within so many rounds.
  mostSteps: judged(6), // With so many contracts for a shape, a bound that still moves is given up.
  mostRelations: judged(6),
  mostInputs: judged(32),
  // With so many contracts for a shape, a call that meets none of them gets one that requires nothing.
  mostVariants: judged(16),
  mostExactVariants: judged(64),
};

/** Lemmas about loops. */
export const INVARIANTS = {
  unwoundDepth: judged(4), // Loops that plainly end within this depth are unwound, which loses nothing.
  effortOfATier: judged(12_000_000),
  effortOfTrimming: judged(3_000_000),
  effortOfOneLemma: judged(60_000),
  effortOfMany: judged(400_000),
  mostLemmasToTrim: judged(10),
  effortOfBounds: judged(500_000),
  largestFactor: judged(1n << 12n),
  mostSlots: judged(10),
  mostFixed: judged(8),
  mostNorms: judged(32),
  mostCases: judged(6),
  mostStarts: judged(2),
  mostCandidates: judged(700),
  largestCondition: judged(60),
  effortOfATransfer: judged(1_000_000), // Beyond this, a fresh search is the quicker way.
  mostLost: judged(2),
  mostLimits: judged(2),
  mostVariants: judged(48),
  mostCarried: judged(200),
};

/** Reasons why loops end, and bounds on their rounds. */
export const RANKS = {
  effortOfARank: judged(2_000_000),
  mostExamples: judged(60),
  mostParts: judged(4),
  mostSlots: judged(6),
  mostNorms: judged(24),
  mostConditions: judged(12),
  mostFormsInTriples: judged(8),
  mostSigns: judged(3),
  mostMeasures: judged(8),
  mostPaths: judged(12),
  instructionsOfABound: judged(60_000),
  effortOfABound: judged(12_000_000),
  generousConstant: judged(1n << 22n),
  mostInputs: judged(6),
  mostShapesTried: judged(24),
  mostFunctions: judged(200),
};

/** The search for a run that never ends. */
export const HANGS = {
  runs: judged(1500),
  instructionsARun: judged(1500),
  mostSuspects: judged(8),
  suspectDepth: judged(12),
  smallNumber: judged(8),
  effort: judged(1_000_000),
  mostInstructions: judged(300_000),
  mostToTrim: judged(40),
};

/** An entry with no harness against its base. */
export const COMPARISON = {
  firstDepth: judged(2),
  lastDepth: judged(64),
  instructionsOfFuzzing: judged(400_000_000),
  stagesOfFuzzing: judged(8),
  mostUnintendedASite: judged(6),
  instructionsOfAPrecondition: judged(3_000_000),
  shortLength: judged(64n),
  smallObject: judged(64),
  ampleObject: judged(4096),
};

/** What learning and revalidation may cost, as parts of a cold run. */
export const LEARNING = {
  // What any cold run costs before it asks anything: starting, and reading each function.
  effortOfAStart: judged(600_000),
  effortAFunction: judged(10_000),
  // With it, the first run on aws-c-common takes under twice as long as one with no cache.
  shareOfAColdRun: measured(0.4),
  // It keeps a warm run on aws-c-common that ends in a full verification under twice a cold one.
  shareAfterAnEdit: measured(0.15),
  // Lemmas about loops have to be found again, for each function, and without them no edit can stop there.
  shareWithLoops: judged(2),
  // With `thorough-learning`, or where every contract has to be checked, the allowance is so many times as large.
  generous: judged(20),
  rounds: judged(4),
};
