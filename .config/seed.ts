import fc from "fast-check";

// Every run tries the same cases, unless SEED asks for others: a number, or "random". A failure names its seed.
const { SEED = "1" } = process.env;
fc.configureGlobal({ seed: SEED === "random" ? Date.now() | 0 : Number(SEED), numRuns: 200 });
