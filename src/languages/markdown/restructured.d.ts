declare module 'restructured' {
  export interface Node {
    type: string;
    value?: string;
    depth?: number;
    children?: Node[];
  }
  export interface Parser {
    parse(text: string): Node;
  }
  /** A bundler unwraps the compiled module's `default`; Node does not. */
  const exported: Parser | { default: Parser };
  export default exported;
}
