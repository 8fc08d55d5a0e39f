import type binaryen from 'binaryen';

/** The module being built. It is ambient so that generators read as formulas, with no builder to pass around. */
interface ModuleContext {
  readonly module: binaryen.Module;
  /** The name of each function emitted so far, by its generator. */
  readonly functions: Map<unknown, string>;
  labels: number;
}

interface FunctionContext {
  /** Parameters first, then variables. */
  readonly locals: binaryen.Type[];
  statements: binaryen.ExpressionRef[];
}

const modules: ModuleContext[] = [];
const functions: FunctionContext[] = [];

function innermost<Context>(stack: Context[]): Context {
  const context = stack.at(-1);
  if (!context) throw new Error('Wasm can be emitted only inside a function of a kernel that is being built');
  return context;
}

function within<Context, Result>(stack: Context[], context: Context, emit: () => Result): Result {
  stack.push(context);
  try {
    return emit();
  } finally {
    stack.pop();
  }
}

export function currentModule(): ModuleContext {
  return innermost(modules);
}

export function currentFunction(): FunctionContext {
  return innermost(functions);
}

export function inModule(module: binaryen.Module, emit: () => void): void {
  within(modules, { module, functions: new Map(), labels: 0 }, emit);
}

export function inFunction<Result>(locals: binaryen.Type[], emit: () => Result): Result {
  return within(functions, { locals, statements: [] }, emit);
}

export function statement(build: (module: binaryen.Module) => binaryen.ExpressionRef): void {
  const expression = build(currentModule().module);
  currentFunction().statements.push(expression);
}

/** Returns the statements that `emit` makes instead of appending them to the function. */
export function collect(emit: () => void): binaryen.ExpressionRef[] {
  const context = currentFunction();
  const outer = context.statements;
  const inner: binaryen.ExpressionRef[] = [];
  context.statements = inner;
  emit();
  context.statements = outer;
  return inner;
}
