import type { Design } from '../../../core/machines/design';
import { LANGUAGE_KINDS } from '../../../core/machines/languages';
import { isProcessor, type MachineName } from '../../../core/machines/names';
import { outputOf } from '../../../core/machines/program-file';
import { commandName } from '../../../core/machines/tec7/kernel/command-name';
import { requireMmu, withKernel } from '../../../core/machines/tec7/kernel/launch';
import { pathOnTacos, TACOS_PROMPT, tacosCommand } from '../../../core/machines/tec7/kernel/tacos';
import type { DebuggableAssembly } from '../../../core/machines/tec7/tac/cmm/debug-info';
import { TOOLCHAINS } from '../../../core/machines/toolchains';
import type { AssemblyOutput } from '../../../core/parts/asm/assembly';
import type { Diagnostic } from '../../../core/parts/asm/diagnostics';
import { type Warn, withoutRepeats } from '../../../core/parts/text/warning';
import type { Args, Service } from '../../../core/protocol/commands';
import type { LoadedProgram, ProjectFiles, SourceProgram } from '../../../core/protocol/workspace';
import { candidateFrom, judge, readCase, type Verdict } from '../../../core/tools/grading/judge';
import { ProjectBuilder } from '../../../core/tools/project/project-builder';
import { Image } from '../../../core/tools/source-debug/image';
import { ourKernel } from '../../../core/tools/source-debug/known-software';
import type { BoardService } from './board-service';
import type { CardSlot } from './card-slot';
import type { DebuggerService } from './debugger-service';
import type { LiveMachine } from './live-machine';
import type { ProcessorService } from './processor-service';

interface Built extends Pick<DebuggableAssembly, 'debugInfo'> {
  readonly machine: MachineName;
  readonly output: AssemblyOutput;
}

/** Builds the user's program or project, and gives it to the machine that it is for. */
export class LoaderService implements Service<'loader'> {
  private readonly builder = new ProjectBuilder(true);

  constructor(
    private readonly board: BoardService,
    private readonly processor: ProcessorService,
    private readonly card: CardSlot,
    private readonly debugging: DebuggerService,
    private readonly warn: Warn,
  ) {}

  load({ program: source, start, inDemo, typedArguments = '' }: Args<'loader.load'>): void {
    const built = this.assemble(source, true);
    const { machine, output } = built;
    this.card.removeBuilt();
    if (output.hosted) {
      const args = typedArguments.split(/\s+/).filter(Boolean);
      if (this.card.holdsTacos) this.runOnTacos(source, built, args);
      else this.runOnKernel(source, built, args);
      return this.begin(start);
    }
    if (isProcessor(machine)) {
      this.processor.load(machine, output.program);
    } else {
      this.processor.choose({ name: null });
      this.board.load(inDemo ? 'demo1' : machine, output.program);
    }
    this.noteLoaded(source, built);
    if (start) this.debugging.launch();
  }

  /** Returns the errors, and with any leaves the machine as it is. */
  loadProject({ name, project, sources, others, start }: ProjectFiles & { start: boolean }): Diagnostic[] {
    requireMmu(this.design.revision);
    const encoded = sources.map(({ name, text }) => ({ name, bytes: new TextEncoder().encode(text) }));
    const files = new Map([...others, ...encoded].map((file) => [file.name, file.bytes]));
    const { diagnostics, built } = this.builder.build(project, (path) => files.get(path));
    if (!built) return diagnostics.filter(({ severity }) => severity === 'error');

    this.card.insertBuilt(name, built.items);
    this.processor.choose({ name: null });
    const { program, lines, symbols } = built.kernel;
    const loaded: LoadedProgram = {
      language: 'cmm',
      sources: [...sources],
      address: 0,
      program,
      lines,
      symbols,
      runsOn: 'project',
    };
    this.debugging.describe(loaded, built.software());
    this.board.boot().program = loaded;
    this.begin(start);
    return [];
  }

  runCase({ program, name, script, output: expected, seconds, debug }: Args<'loader.runCase'>): Verdict {
    const built = this.assemble(program, debug);
    const { machine, output } = built;
    const candidate = candidateFrom(machine, output, this.design);
    const test = readCase({ name, bytes: script }, expected);
    const { failure, states, ...recording } = judge(candidate, test, seconds, withoutRepeats(this.warn));
    if (!debug) return { failure, states };

    this.card.removeBuilt();
    if (isProcessor(machine)) {
      this.processor.replay(machine, recording);
    } else {
      this.processor.choose({ name: null });
      this.board.replay(machine, recording);
    }
    this.noteLoaded(program, built);
    return { failure, states };
  }

  /** The board has the program already. It is assembled only for its lines and labels. */
  resume(source: SourceProgram): void {
    const { language, sources, address } = source;
    if (LANGUAGE_KINDS[language].machine !== this.active?.name) return;
    const { output, debugInfo } = TOOLCHAINS[language].assemble(sources, {
      ...this.design,
      address,
      plain: true,
    });
    if (output) this.noteLoaded(source, { output, debugInfo });
  }

  private get active(): LiveMachine | undefined {
    return this.processor.live ?? this.board.live;
  }

  private get design(): Design {
    return { revision: this.board.setup.revision, comet: this.processor.comet };
  }

  /** Only `plain` C-- has every variable where the debugger can find it. */
  private assemble({ language, sources, address }: SourceProgram, plain: boolean): Built {
    const assembly = TOOLCHAINS[language].assemble(sources, { ...this.design, address, plain });
    return {
      machine: LANGUAGE_KINDS[language].machine,
      output: outputOf(assembly),
      debugInfo: assembly.debugInfo,
    };
  }

  private runOnKernel(source: SourceProgram, built: Built, args: string[]): void {
    const argv = [commandName(source.sources[0].name), ...args];
    const image = withKernel(built.output.binary, { revision: this.design.revision, argv });
    this.processor.choose({ name: null });
    this.board.load('tac', image);
    this.noteLoaded(source, built);
  }

  private runOnTacos(source: SourceProgram, built: Built, args: string[]): void {
    requireMmu(this.design.revision);
    const path = pathOnTacos(source.sources[0].name);
    this.card.edit({ put: [{ path, bytes: built.output.binary }], remove: [] });
    this.processor.choose({ name: null });
    this.board.bootAndType(TACOS_PROMPT, [tacosCommand(path), ...args].join(' '));
    this.noteLoaded(source, built, 'tacos');
  }

  private noteLoaded(
    source: SourceProgram,
    { output, debugInfo }: Omit<Built, 'machine'>,
    system: LoadedProgram['runsOn'] = 'kernel',
  ): void {
    const { program, lines, symbols, hosted } = output;
    const loaded = { ...source, program, lines, symbols, runsOn: hosted ? system : undefined };
    if (debugInfo) {
      const programs = [new Image(`${commandName(source.sources[0].name)}.exe`, debugInfo())];
      this.debugging.describe(loaded, { kernel: system === 'kernel' ? ourKernel() : undefined, programs });
    }
    if (this.active) this.active.program = loaded;
  }

  /** Software with sources runs, or else waits at its first statement: a step with no frame to go by ends there. */
  private begin(start: boolean): void {
    if (start) this.debugging.launch();
    else this.debugging.stepStatement({ step: 'into', backwards: false, everywhere: false });
  }
}
