/** The benchmark cannot give a figure that can be trusted, for a reason that the message names. */
export class BenchError extends Error {}
