import { ARM } from './gate.js';
import { TestRepository } from './git.js';
import { LoopbackGitHub } from './github/server.js';

/** A real repository whose branch `fix/gripper` makes `changes`, after these commits landed on main. */
export const branchWith = (changes, landed = [], start = ARM) =>
  new TestRepository(start, ...landed).branch('fix/gripper').commit(changes);

export const pullWith = (changes, landed, pull) => new LoopbackGitHub(branchWith(changes, landed), pull);

export const many = (count, entry) => Object.fromEntries(Array.from({ length: count }, (_, index) => entry(index)));
