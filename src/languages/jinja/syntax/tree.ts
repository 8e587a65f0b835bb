export interface Arguments {
  positional: Expression[];
  named: [string, Expression][];
  /** `*list` and `**mapping`. */
  spread?: Expression;
  spreadNamed?: Expression;
}

/** A filter or a test, with what it takes besides its subject. */
export interface Application {
  name: string;
  args: Arguments;
  offset: number;
}

export type Expression = { offset: number } & (
  | { kind: 'constant'; value: boolean | null | bigint | number }
  | { kind: 'string'; text: string }
  | { kind: 'name'; name: string }
  | { kind: 'list' | 'tuple' | 'concat'; items: Expression[] }
  | { kind: 'dict'; pairs: [Expression, Expression][] }
  | { kind: 'attribute'; subject: Expression; name: string }
  | { kind: 'item'; subject: Expression; key: Expression }
  | { kind: 'slice'; subject: Expression; bounds: (Expression | undefined)[] }
  | { kind: 'call'; subject: Expression; args: Arguments }
  | { kind: 'filter' | 'test'; subject: Expression; applied: Application }
  | { kind: 'unary'; operator: string; subject: Expression }
  | { kind: 'binary'; operator: string; left: Expression; right: Expression }
  | { kind: 'comparison'; first: Expression; rest: [string, Expression][] }
  | { kind: 'conditional'; test: Expression; then: Expression; otherwise?: Expression }
);

export interface Macro {
  name: string;
  parameters: [name: string, fallback?: Expression][];
  body: Statement[];
}

export interface Loop {
  target: Expression;
  over: Expression;
  filter?: Expression;
  body: Statement[];
  otherwise: Statement[];
}

export type Statement = { offset: number } & (
  | { kind: 'data'; length: number }
  | { kind: 'print'; value: Expression }
  | { kind: 'if'; branches: [Expression | undefined, Statement[]][] }
  | ({ kind: 'for' } & Loop)
  | { kind: 'set'; target: Expression; value: Expression }
  /** A set block has a target; a filter block prints. */
  | { kind: 'capture'; target?: Expression; filters: Application[]; body: Statement[] }
  | { kind: 'with'; bindings: [Expression, Expression][]; body: Statement[] }
  | ({ kind: 'macro' } & Macro)
  | { kind: 'call'; subject: Expression; args: Arguments; caller: Macro }
);
