// Reads Python as text, and never runs it. Loading the parser takes time, so reach this file by `await import()`.
export { literalAssignedTo } from './literal.js';
