import fc from 'fast-check';

/** Checks a property with a fixed seed. LAW_SEED and LAW_RUNS (a multiplier) search further. */
export function checkLaw<Values>(property: fc.IProperty<Values>, runs = 100): void {
  fc.assert(property, {
    seed: Number(process.env.LAW_SEED ?? 1),
    numRuns: runs * Number(process.env.LAW_RUNS ?? 1),
  });
}
