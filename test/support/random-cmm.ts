// Random C-- programs. Each part is made together with a function that evaluates it in JavaScript, by
// the rules of docs/cmm.md and with no use of the compiler's code.
const word = (n: number) => (n << 16) >> 16;

type Env = {
  locals: Record<string, number>;
  globals: Record<string, number>;
  words: number[];
  bytes: number[];
};
type Expr = { text: string; level: number; isConstant?: boolean; run(env: Env): number };
type Exit = 'break' | 'continue' | { value: number } | undefined;
type Stmt = { text: string; run(env: Env): Exit };
type Func = {
  name: string;
  parameters: string[];
  isPure: boolean;
  cost: number;
  text: string;
  call(env: Env, given: number[]): number;
};

const ATOM = 11;
const ARITHMETIC: [string, number, (a: number, b: number) => number][] = [
  ['|', 2, (a, b) => a | b],
  ['^', 3, (a, b) => a ^ b],
  ['&', 4, (a, b) => a & b],
  ['+', 8, (a, b) => a + b],
  ['+', 8, (a, b) => a + b],
  ['-', 8, (a, b) => a - b],
  ['*', 9, (a, b) => a * b],
];
const COMPARISONS: [string, number, (a: number, b: number) => boolean][] = [
  ['==', 5, (a, b) => a === b],
  ['!=', 5, (a, b) => a !== b],
  ['<', 6, (a, b) => a < b],
  ['<=', 6, (a, b) => a <= b],
  ['>', 6, (a, b) => a > b],
  ['>=', 6, (a, b) => a >= b],
];
const EDGES = [0, 0, 1, 1, 2, 3, 7, 8, 15, 16, 255, 256, 0x7fff, 0x8000, 0xffff];
const GLOBALS = { g0: 5, g1: 0, fixed: -300, 'pair.x': 11, 'pair.y': -12 };
const WORDS = [9, -8, 700, 6, 0, 32767, -32768, 1];
const MOST_COST = 3000;

const inBrackets = (e: Expr, level: number) => (e.level < level ? `(${e.text})` : e.text);
const literal = (n: number): Expr => ({ text: String(n), level: ATOM, isConstant: true, run: () => word(n) });

/** Only the brackets that precedence asks for are written. */
function binary(
  operator: string,
  level: number,
  a: Expr,
  b: Expr,
  apply: (a: number, b: number) => number | boolean,
): Expr {
  const text = `${inBrackets(a, level)} ${operator} ${inBrackets(b, level + 1)}`;
  return {
    text,
    level,
    isConstant: a.isConstant && b.isConstant,
    run: (env) => word(Number(apply(a.run(env), b.run(env)))),
  };
}

function unary(prefix: string, a: Expr, apply: (a: number) => number): Expr {
  const text = prefix.length > 1 ? `${prefix}(${a.text})` : prefix + inBrackets(a, ATOM);
  return {
    text,
    level: prefix.length > 1 ? ATOM : 10,
    isConstant: a.isConstant,
    run: (env) => word(apply(a.run(env))),
  };
}

const masked = (a: Expr, mask: number) => binary('&', 4, a, literal(mask), (x, y) => x & y);

function division(operator: string, a: Expr, b: Expr) {
  return binary(operator, 9, a, b, (x, y) => {
    if (b.isConstant && !a.isConstant && (y & (y - 1)) === 0)
      return operator === '/' ? Math.floor(x / y) : x & (y - 1);
    const dividend = a.isConstant && b.isConstant ? x : x & 0xffff;
    return operator === '/' ? Math.trunc(dividend / y) : dividend % y;
  });
}

function sequence(statements: Stmt[]): Stmt {
  return {
    text: `{\n${statements.map(({ text }) => text).join('\n')}\n}`,
    run(env) {
      for (const statement of statements) {
        const exit = statement.run(env);
        if (exit) return exit;
      }
    },
  };
}

export function randomProgram(seed: number) {
  const below = (n: number) => {
    seed = (Math.imul(seed, 1103515245) + 12345) | 0;
    return (seed >>> 8) % n;
  };
  const pick = <T>(items: readonly T[]) => items[below(items.length)];
  const functions: Func[] = [];
  let [readable, writable] = [[] as string[], [] as string[]];
  let [names, rounds, cost, isPure] = [0, 1, 0, false];

  function call(pure: boolean, depth: number): Expr | undefined {
    const callee = functions.length > 0 ? pick(functions) : undefined;
    if (!callee || (pure && !callee.isPure) || cost + rounds * callee.cost > MOST_COST) return undefined;
    cost += rounds * callee.cost;
    // An argument with effects is a call by itself, so its place in the order is defined.
    const given = callee.parameters.map(() => (!pure && below(4) === 0 && call(false, 0)) || number(depth));
    return {
      text: `${callee.name}(${given.map(({ text }) => text).join(', ')})`,
      level: ATOM,
      run: (env) =>
        callee.call(
          env,
          given
            .toReversed()
            .map((argument) => argument.run(env))
            .reverse(),
        ),
    };
  }

  function number(depth: number): Expr {
    const [a, b] = [() => number(depth - 1), () => number(depth - 1)];
    switch (depth <= 0 ? below(5) : below(20)) {
      case 0:
        return literal(below(3) ? pick(EDGES) : below(0x10000));
      case 1: {
        const name = pick(Object.keys(GLOBALS));
        return { text: name, level: ATOM, run: (env) => env.globals[name] };
      }
      case 2:
      case 3:
      case 4: {
        const name = readable.length > 0 && pick(readable);
        return name ? { text: name, level: ATOM, run: (env) => env.locals[name] } : literal(below(9));
      }
      case 5:
      case 6: {
        const [index, bytes] = [masked(a(), 7), below(3) === 0];
        return {
          text: `${bytes ? 'bytes' : 'words'}[${index.text}]`,
          level: ATOM,
          run: (env) => (bytes ? env.bytes : env.words)[index.run(env)],
        };
      }
      case 7:
        return below(2) ? unary('-', a(), (x) => -x) : unary('~', a(), (x) => ~x);
      case 8:
        return unary('ord', truth(depth - 1), (x) => x);
      case 9:
        return below(2)
          ? binary('<<', 7, a(), masked(b(), 15), (x, y) => x << y)
          : binary('>>', 7, a(), masked(b(), 15), (x, y) => x >> y);
      case 10:
        return division(
          pick(['/', '%']),
          a(),
          binary('+', 8, masked(b(), 63), literal(1), (x, y) => x + y),
        );
      case 11:
      case 12:
        return call(true, depth - 1) ?? a();
      default: {
        const [operator, level, apply] = pick(ARITHMETIC);
        return binary(operator, level, a(), b(), apply);
      }
    }
  }

  /** As an int, even if it is an element of the char array. */
  const int = (depth: number) => {
    const value = number(depth);
    return value.level === ATOM && value.text.startsWith('bytes') ? unary('ord', value, (x) => x) : value;
  };

  function truth(depth: number): Expr {
    const choice = below(depth <= 0 ? 4 : 9);
    if (choice === 4) return unary('!', truth(depth - 1), (x) => x ^ 1);
    if (choice === 5) return unary('bool', int(depth - 1), (x) => x & 1);
    if (choice === 6) return binary('||', 0, truth(depth - 1), truth(depth - 1), (x, y) => x | y);
    if (choice >= 7) return binary('&&', 1, truth(depth - 1), truth(depth - 1), (x, y) => x & y);
    const [operator, level, apply] = pick(COMPARISONS);
    return binary(operator, level, number(depth - 1), choice === 0 ? literal(0) : number(depth - 1), apply);
  }

  function assignment(): Stmt {
    const value = (!isPure && below(4) === 0 && call(false, 1)) || int(below(4));
    const choice = isPure ? 0 : below(6);
    const assign = (place: string, text: string, store: (env: Env, n: number) => void): Stmt => ({
      text: `${place} = ${text};`,
      run: (env) => void store(env, value.run(env)),
    });
    if (choice === 3) {
      const name = pick(['g0', 'g1', 'pair.x', 'pair.y']);
      return assign(name, value.text, (env, n) => (env.globals[name] = n));
    }
    const index = masked(number(1), 7);
    if (choice === 4)
      return assign(`words[${index.text}]`, value.text, (env, n) => (env.words[index.run(env)] = n));
    if (choice === 5)
      return assign(
        `bytes[${index.text}]`,
        `chr(${value.text})`,
        (env, n) => (env.bytes[index.run(env)] = n & 255),
      );
    const name = pick(writable);
    return assign(name, value.text, (env, n) => (env.locals[name] = n));
  }

  function declaration(): Stmt {
    const [value, name] = [number(below(3)), `v${names++}`];
    readable.push(name);
    writable.push(name);
    return { text: `int ${name} = ${value.text};`, run: (env) => void (env.locals[name] = value.run(env)) };
  }

  function loop(depth: number): Stmt {
    const [name, count, form] = [`i${names++}`, below(4), below(3)];
    readable.push(name);
    rounds *= 3;
    const body = block(depth - 1, true);
    rounds /= 3;
    readable.pop();
    const text = [
      `for (int ${name} = 0; ${name} < ${count}; ${name} = ${name} + 1) ${body.text}`,
      `{ int ${name} = -1; while ((${name} = ${name} + 1) < ${count}) ${body.text} }`,
      `{ int ${name} = 0; do ${body.text} while ((${name} = ${name} + 1) < ${count}); }`,
    ][form];
    return {
      text,
      run(env) {
        for (let i = 0; i < count || (form === 2 && i === 0); i++) {
          env.locals[name] = i;
          const exit = body.run(env);
          if (exit === 'break') break;
          if (exit && exit !== 'continue') return exit;
        }
      },
    };
  }

  function returning(value: Expr): Stmt {
    return { text: `return ${value.text};`, run: (env) => ({ value: value.run(env) }) };
  }

  function statement(depth: number, inLoop: boolean): Stmt {
    cost += rounds;
    const choice = below(depth <= 0 ? 6 : 11);
    if (choice < 2 || writable.length === 0) return declaration();
    if (choice < 6) return assignment();
    if (choice < 8) return loop(depth);
    const condition = truth(2);
    const exit = pick(['break', 'continue'] as const);
    const leave = () => (inLoop && below(4) ? { text: `${exit};`, run: () => exit } : returning(number(1)));
    const then = choice === 8 ? leave() : block(depth - 1, inLoop);
    const otherwise = below(2) ? block(depth - 1, inLoop) : undefined;
    return {
      text: `if (${condition.text}) ${then.text}${otherwise ? ` else ${otherwise.text}` : ''}`,
      run: (env) => (condition.run(env) ? then.run(env) : otherwise?.run(env)),
    };
  }

  function block(depth: number, inLoop: boolean): Stmt {
    const outer = [[...readable], [...writable]];
    const statements = Array.from({ length: 1 + below(3) }, () => statement(depth, inLoop));
    [readable, writable] = outer;
    return sequence(statements);
  }

  for (let count = 2 + below(4); count > 0; count--) {
    const parameters = Array.from({ length: below(5) }, () => `p${names++}`);
    [readable, writable, cost, isPure] = [[...parameters], [...parameters], 1, count > 1 && below(2) === 0];
    // Some have more variables alive than the TaC has registers, and some are small enough to be inlined.
    const statements = Array.from({ length: pick([0, 0, 2, 14]) }, declaration);
    for (let more = count === 1 ? 6 : below(4); more > 0; more--) statements.push(statement(below(3), false));
    const all = readable.reduce(
      (sum, name) =>
        binary('+', 8, sum, { text: name, level: ATOM, run: (env) => env.locals[name] }, (x, y) => x + y),
      number(2),
    );
    const body = sequence([...statements, returning(all)]);
    const name = `f${count}`;
    functions.push({
      name,
      parameters,
      isPure,
      cost,
      text: `${below(4) ? '' : 'public '}int ${name}(${parameters.map((parameter) => `int ${parameter}`).join(', ')}) ${body.text}`,
      call(env, given) {
        const exit = body.run({
          ...env,
          locals: Object.fromEntries(parameters.map((parameter, i) => [parameter, given[i]])),
        });
        return (exit as { value: number }).value;
      },
    });
  }

  const work = functions[functions.length - 1];
  const source = `struct Pair { int x, y; };
Pair pair = {11, -12};
int g0 = 5, g1, fixed = -300;
int[] words = {${WORDS.join(', ')}};
char[] bytes = array(8);
${functions.map(({ text }) => text).join('\n')}
public int main() {
  int sum = 0;
  for (int i = 0; i < 3; i = i + 1) { int r = ${work.name}(${work.parameters.map((_, k) => (k % 2 ? 'sum' : 'i')).join(', ')}); sum = sum * 31 + r; }
  for (int i = 0; i < 8; i = i + 1) sum = sum * 31 + words[i] + bytes[i];
  return sum + g0 + 3 * g1 + 5 * pair.x + 7 * pair.y;
}
`;
  const env = { locals: {}, globals: { ...GLOBALS }, words: [...WORDS], bytes: Array(8).fill(0) };
  let sum = 0;
  for (let i = 0; i < 3; i++)
    sum = word(
      sum * 31 +
        work.call(
          env,
          work.parameters.map((_, k) => (k % 2 ? sum : i)),
        ),
    );
  for (let i = 0; i < 8; i++) sum = word(sum * 31 + env.words[i] + env.bytes[i]);
  const { g0, g1, 'pair.x': x, 'pair.y': y } = env.globals;
  return { source, result: (sum + g0 + 3 * g1 + 5 * x + 7 * y) & 0xffff };
}
