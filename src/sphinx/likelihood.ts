/** Whether the build has a target. Only `absent` and `present` are certain. */
export type Presence = (typeof ORDER)[number];

const ORDER = ['absent', 'unlikely', 'possible', 'present'] as const;

export function most(presences: readonly Presence[]): Presence {
  return ORDER.findLast((each) => presences.includes(each)) ?? 'absent';
}

export function least(...presences: Presence[]): Presence {
  return ORDER.find((each) => presences.includes(each)) ?? 'present';
}

export const mayBeThere = (presence: Presence): boolean => presence === 'possible' || presence === 'present';
