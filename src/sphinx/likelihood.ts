/** How likely it is that the build has a target. Only `absent` and `present` are certain. */
export type Likelihood = (typeof ORDER)[number];

const ORDER = ['absent', 'unlikely', 'possible', 'present'] as const;

export function mostLikely(likelihoods: readonly Likelihood[]): Likelihood {
  return ORDER.findLast((each) => likelihoods.includes(each)) ?? 'absent';
}

export function leastLikely(...likelihoods: Likelihood[]): Likelihood {
  return ORDER.find((each) => likelihoods.includes(each)) ?? 'present';
}

export const mayExist = (likelihood: Likelihood): boolean => likelihood === 'possible' || likelihood === 'present';
