import fc from 'fast-check';

// Seeded, so that a failure repeats. TEC7_SEED tries other cases.
fc.configureGlobal({ seed: Number(process.env.TEC7_SEED ?? 7), numRuns: 200 });
