// Runs a module of JavaScript on numbers that may be unknown. It refuses a branch on an unknown, and all syntax that it
// does not model. A call may change only its scratch memory and what it made itself, so no call has a hidden past.
import { createRequire } from 'node:module';
import type { AnyNode, Function as FunctionNode } from 'acorn';
import { demand } from '../wasm/terms.ts';
import * as library from './library.ts';
import { type Callable, callable, NEW, numeric, OPERATORS, propertyOf, refuse, type Value } from './library.ts';
import type { Memory } from './memory.ts';
import { forgetNumbers, multiply, subtract, Unknown } from './numbers.ts';

const UNSET = Symbol('not yet declared');
/** A claim that stands in for a function does not say what that returns. */
const NO_RESULT = Symbol('any result');
const MAX_TURNS = 100_000;

interface Variable {
  value: Value;
  readonly isConstant: boolean;
  /** The call that may change it. */
  call: number;
}

export class Scope {
  readonly variables: Map<string, Variable> = new Map();

  readonly outer: Scope | undefined;
  readonly isInLoop: boolean;

  constructor(outer: Scope | undefined, isInLoop: boolean = outer?.isInLoop ?? false) {
    this.outer = outer;
    this.isInLoop = isInLoop;
  }

  find(name: string): Variable {
    const found = this.variables.get(name) ?? this.outer?.find(name) ?? refuse(name);
    if (found.value === UNSET) refuse(`${name} before it has a value`);
    return found;
  }
}

/** How a statement ends, if not by going on to the next. */
type Exit = { returned: Value } | 'continue' | undefined;

function inspected(value: Value): Value {
  demand(value !== NO_RESULT, 'it uses the result of a function that a claim stands in for');
  return value;
}

function truthOf(value: Value): boolean {
  demand(!(value instanceof Unknown), 'a branch depends on an unknown');
  return Boolean(inspected(value));
}

const nameOf = (node: AnyNode): string => (node.type === 'Identifier' ? node.name : refuse(node.type));

function namesIn(pattern: AnyNode | null): string[] {
  if (pattern?.type === 'ArrayPattern') return pattern.elements.flatMap(namesIn);
  if (pattern?.type === 'ObjectPattern') return pattern.properties.flatMap(namesIn);
  if (pattern?.type === 'Property') return namesIn(pattern.value);
  if (pattern?.type === 'AssignmentPattern') return namesIn(pattern.left);
  return [nameOf(pattern ?? refuse('a hole'))];
}

/** A nested `var` declares its name even where it never runs. */
function refuseNestedVar(node: unknown, depth: number): void {
  if (typeof node !== 'object' || node === null) return;
  if ('kind' in node && node.kind === 'var' && depth > 2) refuse('a nested var');
  for (const child of Object.values(node)) refuseNestedVar(child, depth + 1);
}

export class Script implements library.Owner {
  readonly exports: Map<string, Value> = new Map();
  /** What runs in place of each declared or imported function of that name. It gets the function itself, then the arguments, and must account for them all. */
  inPlaceOf: Record<string, (real: Callable, ...values: never[]) => void> = {};
  /** Runs before each test of a loop's condition. */
  atLoop?: (scope: Scope) => void;
  /** May answer `a < b`. A claim that does so must try both answers. */
  assumeLess?: (a: Value, b: Value) => boolean | undefined;
  /** The one buffer that calls share. */
  scratch?: Memory;
  private calls = 0;
  private readonly functionNames = new Set<string>();
  private readonly makers = new WeakMap<object, number>();

  constructor(text: string) {
    forgetNumbers();
    // Every run imports every claim, and most need no parser.
    const { parse }: typeof import('acorn') = createRequire(import.meta.url)('acorn');
    const program = parse(text, { ecmaVersion: 2022, sourceType: 'module' });
    refuseNestedVar(program, 0);
    const globals = new Scope(undefined);
    for (const [name, value] of library.globalsOf(this)) this.declare(globals, name, value, true);
    this.block(program.body, new Scope(globals));
  }

  /** Calls a function, as the code outside the module does. */
  call(target: Value, ...values: Value[]): Value {
    this.calls++;
    return callable(target)(...values);
  }

  /** From now on, of all that exists, only the scratch memory and these variables may change. */
  sealAllBut(variables: Variable[]): void {
    this.calls++;
    for (const variable of variables) variable.call = this.calls;
  }

  own<Made extends object>(made: Made): Made {
    this.makers.set(made, this.calls);
    return made;
  }

  demandOwn(changed: object): void {
    demand(changed === this.scratch || this.makers.get(changed) === this.calls, 'a call leaves state behind');
  }

  private declare(scope: Scope, name: string, value: Value, isConstant = false): void {
    scope.variables.set(name, { value, isConstant, call: this.calls });
  }

  private replaceable(name: string, real: Callable): Callable {
    return (...values) => {
      if (!Object.hasOwn(this.inPlaceOf, name)) return real(...values);
      this.inPlaceOf[name](real, ...(values as never[]));
      return NO_RESULT;
    };
  }

  private bind(pattern: AnyNode | null, value: Value, scope: Scope, isConstant = false): void {
    if (pattern?.type === 'AssignmentPattern') {
      this.bind(
        pattern.left,
        inspected(value) === undefined ? this.value(pattern.right, scope) : value,
        scope,
        isConstant,
      );
    } else if (pattern?.type === 'ArrayPattern') {
      for (const [at, part] of pattern.elements.entries()) {
        this.bind(part, library.elementOf(value, at), scope, isConstant);
      }
    } else if (pattern?.type === 'ObjectPattern') {
      for (const part of pattern.properties) {
        if (part.type !== 'Property' || part.computed) refuse('such a pattern');
        this.bind(part.value, propertyOf(value, nameOf(part.key)), scope, isConstant);
      }
    } else this.declare(scope, nameOf(pattern ?? refuse('a hole')), value, isConstant);
  }

  private closure(node: FunctionNode, outer: Scope): Callable {
    // Each turn of a loop has its own variables, which only a closure could tell apart.
    if (node.async || node.generator || outer.isInLoop) refuse('such a function');
    const names = node.params.flatMap(namesIn);
    const home = new Scope(outer);
    const run: Callable = (...values) => {
      const scope = new Scope(home);
      for (const name of names) this.declare(scope, name, UNSET);
      for (const [at, parameter] of node.params.entries()) this.bind(parameter, values[at], scope);
      if (node.body.type !== 'BlockStatement') return this.value(node.body, scope);
      return (this.run(node.body, scope) as { returned: Value } | undefined)?.returned;
    };
    if (node.type === 'FunctionExpression' && node.id) this.declare(home, node.id.name, run, true);
    return run;
  }

  private hoist(node: AnyNode | null | undefined, scope: Scope): void {
    if (node?.type === 'VariableDeclaration') {
      for (const { id } of node.declarations) for (const name of namesIn(id)) this.declare(scope, name, UNSET);
    } else if (node?.type === 'ImportDeclaration') {
      for (const part of node.specifiers) {
        const name = part.type === 'ImportSpecifier' ? nameOf(part.imported) : refuse(part.type);
        this.declare(
          scope,
          part.local.name,
          this.replaceable(name, () => refuse(name)),
          true,
        );
      }
    } else if (node?.type === 'FunctionDeclaration' && node.id) {
      // A claim stands in for a function by its name, so that must mean one function, which sees no call's variables.
      demand(!this.scratch && !this.functionNames.has(node.id.name), `${node.id.name} is declared late or twice`);
      this.functionNames.add(node.id.name);
      this.declare(scope, node.id.name, this.replaceable(node.id.name, this.closure(node, scope)));
    } else if (node?.type === 'ClassDeclaration') refuse('a class');
  }

  private block(statements: AnyNode[], scope: Scope): Exit {
    for (const statement of statements) this.hoist(statement, scope);
    for (const statement of statements) {
      const exit = this.run(statement, scope);
      if (exit) return exit;
    }
    return undefined;
  }

  private run(node: AnyNode, scope: Scope): Exit {
    switch (node.type) {
      case 'BlockStatement':
        return this.block(node.body, new Scope(scope));
      case 'ExpressionStatement':
        return void this.value(node.expression, scope);
      case 'VariableDeclaration':
        for (const { id, init } of node.declarations) {
          // A second `var` of one name would keep its value.
          if (node.kind === 'var' && !init) refuse('a var without a value');
          this.bind(id, init ? this.value(init, scope) : undefined, scope, node.kind === 'const');
        }
        return undefined;
      case 'IfStatement':
        if (truthOf(this.value(node.test, scope))) return this.run(node.consequent, scope);
        return node.alternate ? this.run(node.alternate, scope) : undefined;
      case 'ForStatement':
      case 'WhileStatement': {
        const { init, update } = node.type === 'ForStatement' ? node : { init: null, update: null };
        const inner = new Scope(scope, true);
        if (init?.type === 'VariableDeclaration') this.block([init], inner);
        else if (init) this.value(init, inner);
        for (let turn = 0; turn < MAX_TURNS; turn++) {
          this.atLoop?.(inner);
          if (node.test && !truthOf(this.value(node.test, inner))) return undefined;
          const exit = this.run(node.body, inner);
          if (exit && exit !== 'continue') return exit;
          if (update) this.value(update, inner);
        }
        return refuse('so long a loop');
      }
      case 'ContinueStatement':
        return 'continue';
      case 'ReturnStatement':
        return { returned: node.argument ? this.value(node.argument, scope) : undefined };
      case 'ExportNamedDeclaration':
        if (node.declaration || node.source) refuse('such an export');
        for (const { local, exported } of node.specifiers) this.exports.set(nameOf(exported), this.value(local, scope));
        return undefined;
      case 'FunctionDeclaration':
      case 'ImportDeclaration':
      case 'EmptyStatement':
        return undefined;
      default:
        return refuse(node.type);
    }
  }

  /** Finds the place first, then stores what `next` makes of a way to read it. */
  private assign(target: AnyNode, scope: Scope, next: (read: () => Value) => Value): Value {
    if (target.type === 'MemberExpression' && target.computed) {
      const [object, index] = [this.value(target.object, scope), this.value(target.property, scope)];
      const value = next(() => library.elementOf(object, index));
      library.setElement(this, object, index, value);
      return value;
    }
    const variable = scope.find(nameOf(target));
    demand(!variable.isConstant && variable.call === this.calls, 'a call leaves state behind');
    variable.value = next(() => variable.value);
    return variable.value;
  }

  private value(node: AnyNode, scope: Scope): Value {
    const of = (part: AnyNode) => this.value(part, scope);
    const operate = (operator: string, a: Value, b: Value) =>
      (operator === '<' ? this.assumeLess?.(a, b) : undefined) ??
      (OPERATORS[operator] ?? refuse(operator))(numeric(a), numeric(b));
    switch (node.type) {
      case 'Literal':
        return typeof node.value === 'boolean' ? node.value : numeric(node.value);
      case 'Identifier':
        return scope.find(node.name).value;
      case 'BinaryExpression':
        return operate(node.operator, of(node.left), of(node.right));
      case 'LogicalExpression': {
        if (node.operator === '??') refuse('??');
        const left = of(node.left);
        return truthOf(left) === (node.operator === '&&') ? of(node.right) : left;
      }
      case 'ConditionalExpression':
        return of(truthOf(of(node.test)) ? node.consequent : node.alternate);
      case 'UnaryExpression': {
        const operand = of(node.argument);
        if (node.operator === '-') return multiply(numeric(operand), -1);
        if (node.operator === '~') return subtract(-1, numeric(operate('|', operand, 0)));
        if (node.operator === '!') return !truthOf(operand);
        return node.operator === 'void' ? undefined : refuse(node.operator);
      }
      case 'AssignmentExpression':
        return this.assign(node.left, scope, (read) =>
          node.operator === '=' ? of(node.right) : operate(node.operator.slice(0, -1), read(), of(node.right)),
        );
      case 'UpdateExpression': {
        let before: Value;
        const after = this.assign(node.argument, scope, (read) => {
          before = read();
          return operate(node.operator[0], before, 1);
        });
        return node.prefix ? after : before;
      }
      case 'SequenceExpression':
        return node.expressions.map(of).at(-1);
      case 'MemberExpression':
        if (node.computed) return library.elementOf(of(node.object), of(node.property));
        return propertyOf(of(node.object), nameOf(node.property));
      case 'CallExpression': {
        const { callee } = node;
        if (callee.type !== 'MemberExpression' || callee.computed)
          return callable(of(callee))(...node.arguments.map(of));
        return library.callMethod(this, of(callee.object), nameOf(callee.property), node.arguments.map(of));
      }
      case 'NewExpression':
        return callable(propertyOf(of(node.callee), NEW))(...node.arguments.map(of));
      case 'ArrayExpression':
        return this.own(node.elements.map((element) => of(element ?? refuse('a hole'))));
      case 'ObjectExpression':
        return new Map(
          node.properties.flatMap((part): [string, Value][] => {
            if (part.type === 'Property' && part.kind === 'init' && !part.computed) {
              return [[nameOf(part.key), of(part.value)]];
            }
            const spread = part.type === 'SpreadElement' && of(part.argument);
            return spread instanceof Map ? [...spread] : refuse('such a property');
          }),
        );
      case 'FunctionExpression':
      case 'ArrowFunctionExpression':
        return this.closure(node, scope);
      default:
        return refuse(node.type);
    }
  }
}
