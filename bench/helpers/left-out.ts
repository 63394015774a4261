/** One setting of some constants, and how it did on every case. */
export interface Candidate<Outcome> {
  name: string;
  shipped: boolean;
  outcomes: Outcome[];
}

/** Each project's outcomes under the candidate that scores lowest on all the other projects. */
export function leaveProjectsOut<Outcome extends { project: string }>(
  candidates: Candidate<Outcome>[],
  score: (outcomes: Outcome[]) => number,
): Outcome[] {
  const rankedWithout = (project?: string): (Candidate<Outcome> & { score: number })[] =>
    candidates
      .map((candidate) => ({
        ...candidate,
        score: score(candidate.outcomes.filter((one) => one.project !== project)),
      }))
      .sort((a, b) => a.score - b.score);

  const overall = rankedWithout();
  const described = {
    best: overall[0],
    shipped: overall.find((one) => one.shipped),
    worst: overall.at(-1),
  };
  for (const [role, candidate] of Object.entries(described)) {
    console.log(
      `  ${role} of ${overall.length}: ${candidate?.name} (${candidate?.score.toFixed(4)})`,
    );
  }

  const projects = new Set(candidates[0]?.outcomes.map((one) => one.project));
  return [...projects].flatMap(
    (project) => rankedWithout(project)[0]?.outcomes.filter((one) => one.project === project) ?? [],
  );
}
