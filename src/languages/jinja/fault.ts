/** What is wrong with a template. The innermost construct that it passes through sets `offset`. */
export class Fault extends Error {
  constructor(
    message: string,
    public offset?: number,
  ) {
    super(message);
  }
}

export function unsupported(what: string, offset?: number): Fault {
  return new Fault(
    `${what} is not supported. docs/formats/towncrier-templates.md lists what a template can use.`,
    offset,
  );
}
