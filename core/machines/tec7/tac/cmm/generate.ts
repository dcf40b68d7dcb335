// The compiler's back end: takes each function of a checked program through the stages to assembly.
import { DataWriter } from './codegen/data';
import { emitFunction } from './codegen/emit';
import { optimisedFrame, plainFrame, scopeDepthOf, wordsOf, type Frame } from './codegen/frame';
import type { Piece } from './codegen/piece';
import { calls, instructionsOf, tally, type Procedure } from './ir/ir';
import { lower } from './ir/lower';
import { warnOfUnsetReads } from './ir/unset-reads';
import { say } from './messages';
import { inlinable, inlineCalls, type Inlinable } from './optimise/inline';
import { optimise } from './optimise/optimise';
import { labelOf, type FunctionDefinition, type Program } from './semantics/program';
import type { Report } from './syntax/report';

/** Each is at least a word of code, apart from the few that optimisation removes. */
const MOST_INSTRUCTIONS = 0x10000;

/** Far more than a function written by hand has. Past it a function gets plain code. */
const MOST_VARIABLES_BY_BLOCKS = 100_000;

/** It makes an array of its caller's parameters, which the optimiser would take for separate things. */
const READS_ARGUMENTS = '__args';

export interface CodeOptions {
  readonly isKernel: boolean;
  readonly optimises: boolean;
}

export function generate(program: Program, options: CodeOptions, report: Report): Piece[] {
  return new Generator(program, options).pieces(report);
}

/** Following every variable through every block takes as long as their product. */
function canFollowVariables({ definition, parameters, blocks }: Procedure): boolean {
  return (parameters.length + scopeDepthOf(definition)) * blocks.length <= MOST_VARIABLES_BY_BLOCKS;
}

class Generator {
  private readonly data = new DataWriter();
  private readonly candidates = new Map<string, Inlinable>();
  /** For each of those, the stack that a call of it would take in the original compiler's code, in words. */
  private readonly callDepths = new Map<Procedure, number>();

  constructor(
    private readonly program: Program,
    private readonly options: CodeOptions,
  ) {}

  pieces(report: Report): Piece[] {
    const { program, options, data } = this;
    for (const declared of program.globals.values()) if (declared.kind === 'global') data.addGlobal(declared);

    let instructions = 0;
    const procedures = program.functions.map((definition) => {
      const procedure = this.lower(definition);
      instructions += instructionsOf(procedure).length;
      if (instructions > MOST_INSTRUCTIONS) report.abandon(definition.routine.at, say.codeTooLarge);
      if (canFollowVariables(procedure)) warnOfUnsetReads(procedure, report);
      return procedure;
    });
    const uses = tally(
      program.references.flatMap(({ declared, isDeclaration }) => (isDeclaration ? [] : declared)),
    );
    const functions = procedures.map((procedure) => {
      const { routine } = procedure.definition;
      const isUsedOnce = !routine.isPublic && uses.get(routine) === 1;
      const isPlain =
        !options.optimises || calls(procedure, READS_ARGUMENTS) || !canFollowVariables(procedure);
      return emitFunction(
        isPlain ? plainFrame(procedure) : this.optimised(procedure, isUsedOnce),
        !options.isKernel,
      );
    });
    return [...data.pieces, ...functions];
  }

  /**
   * TacOS gives a kernel process just the stack that the original compiler's code needs: FP and a word
   * for each local, in every frame. A kernel's function may take no more, even if that is slower.
   */
  private optimised(procedure: Procedure, isUsedOnce: boolean): Frame {
    const { definition } = procedure;
    const inlined = inlineCalls(procedure, this.candidates);
    optimise(procedure, this.data.fixedValues);

    const ownWords = 1 + scopeDepthOf(definition);
    let allowance = ownWords;
    const candidate = inlinable(procedure, isUsedOnce);
    if (candidate) {
      // With no calls left, it can have the stack that they took.
      allowance += Math.max(0, ...inlined.map((callee) => this.callDepths.get(callee) ?? 0));
      this.callDepths.set(procedure, procedure.parameters.length + 1 + allowance);
      this.candidates.set(labelOf(definition.routine), candidate);
    }
    if (!this.options.isKernel) return optimisedFrame(procedure, Infinity);
    const frame = optimisedFrame(procedure, allowance);
    if (wordsOf(frame) <= allowance || inlined.length === 0) return frame;

    const withCalls = this.lower(definition);
    optimise(withCalls, this.data.fixedValues);
    return optimisedFrame(withCalls, ownWords);
  }

  private lower(definition: FunctionDefinition): Procedure {
    return lower(definition, {
      testsAtBottom: this.options.optimises,
      marksRisks: !this.options.optimises,
      labelOfString: (bytes) => this.data.labelOfString(bytes),
    });
  }
}
