/** Group22 one instruction at a time, written from the manual's tables and sharing nothing with the pipeline. */
export function runPlainly(code: number[], input: number[], mostSteps: number) {
  let r = [0, 0, 0, 0, 0, 0, 0, 0];
  let [pc, s, z, c, v] = [0, false, false, false, false];
  const [data, output, saves, numbers] = [Array(2048).fill(0), [], [], [...input]];
  const asSigned = (word) => (word >= 0x8000 ? word - 0x10000 : word);
  const put = (register, value) => register && (r[register] = (value + 0x20000) % 0x10000);
  /** Four clocks fill the pipeline. Then each instruction takes one, and each hazard one more. */
  let [cycles, loaded, penalty] = [4, 0, 0];
  let stop = null;

  for (let steps = 0; steps < mostSteps && !stop; steps++) {
    const word = code[pc] ?? 0;
    const [top, h, l, op3, count] = [
      word >> 14,
      (word >> 11) & 7,
      (word >> 8) & 7,
      (word >> 4) & 15,
      word & 15,
    ];
    const d = (word & 0x7f) - (word & 0x80);
    const [rd, rs] = [r[l], r[h]];
    let [next, reads] = [pc + 1, []];
    const settle = (value, carry = false, whole = undefined) => {
      const result = (value + 0x20000) % 0x10000;
      [s, z, c, v] = [
        result >= 0x8000,
        result === 0,
        carry,
        whole !== undefined && whole !== asSigned(result),
      ];
      return result;
    };
    cycles += 1 + penalty;
    penalty = 0;

    if (pc >= 2048) stop = 'error';
    else if (top < 2) {
      const address = (rd + d + 0x10000) % 0x10000;
      reads = top === 0 ? [l] : [l, h];
      if (address >= 2048) stop = 'error';
      else if (top === 0) put(h, data[address]);
      else data[address] = rs;
    } else if (top === 3) {
      const bits = rd.toString(2).padStart(16, '0');
      const out = (index) => count > 0 && bits[index] === '1';
      reads = op3 < 6 ? [h, l] : op3 === 6 || op3 === 13 ? [h] : op3 >= 8 && op3 <= 11 ? [l] : [];
      if (op3 === 0) put(l, settle(rd + rs, rd + rs > 0xffff, asSigned(rd) + asSigned(rs)));
      else if (op3 === 1 || op3 === 5)
        put(op3 === 1 ? l : 0, settle(rd - rs, rd < rs, asSigned(rd) - asSigned(rs)));
      else if (op3 <= 6) put(l, settle({ 2: rd & rs, 3: rd | rs, 4: rd ^ rs, 6: rs }[op3]));
      else if (op3 === 8) put(l, settle(parseInt(bits.slice(count).padEnd(16, '0'), 2), out(count - 1)));
      else if (op3 === 9) put(l, settle(parseInt(bits.slice(count) + bits.slice(0, count), 2)));
      else if (op3 === 10 || op3 === 11)
        put(l, settle(Math.floor((op3 === 10 ? rd : asSigned(rd)) / 2 ** count), out(16 - count)));
      else if (op3 === 12 && numbers.length > 0) put(l, numbers.shift());
      else if (op3 === 13) output.push(asSigned(rs));
      else stop = op3 === 15 ? 'halt' : 'error';
    } else if (h === 0) put(l, d);
    else if (h === 1) {
      reads = [l];
      put(l, settle(rd + d, rd + ((d + 0x10000) % 0x10000) > 0xffff, asSigned(rd) + d));
    } else if (h !== 7 || l === 7 || (l === 5 && saves.length === 64) || (l === 6 && saves.length === 0))
      stop = 'error';
    else if (l >= 5 || [z, s !== v, z || s !== v, !z, true][l]) {
      penalty = 1;
      if (l === 5) saves.push([next, ...r.slice(1, 6)]);
      const saved = l === 6 && saves.pop();
      if (saved) r = [0, ...saved.slice(1), r[6], r[7]];
      next = saved ? saved[0] : l === 5 ? word & 0xff : (next + d + 0x10000) % 0x10000;
    }

    if (loaded !== 0 && reads.includes(loaded)) cycles++;
    loaded = top === 0 ? h : 0;
    if (stop !== 'error') pc = next;
  }
  const flags = [s, z, c, v].reduce((bits, flag) => 2 * bits + Number(flag), 0);
  return { registers: r, pc, flags, data, output, stop, cycles };
}
