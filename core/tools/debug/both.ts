import type { Tracer } from '../../parts/machine/cpu';
import type { Monitor } from '../../parts/machine/runner';
import { joinPoints } from '../../parts/machine/stop-points';

// A runner has one monitor and a CPU one tracer, so two watchers take their places as one.

export function bothMonitors(a: Monitor | undefined, b: Monitor | undefined): Monitor | undefined {
  if (!a || !b) return a ?? b;
  return {
    points: a.points && b.points && joinPoints(a.points, b.points),
    beforeStep: (): void => {
      a.beforeStep();
      b.beforeStep();
    },
    afterStep: (): boolean => {
      const matteredToFirst = a.afterStep();
      return b.afterStep() || matteredToFirst;
    },
  };
}

export function bothTracers(a: Tracer | undefined, b: Tracer | undefined): Tracer | undefined {
  if (!a || !b) return a ?? b;
  const tracers = [a, b];
  return {
    instruction: () => tracers.forEach((tracer) => tracer.instruction()),
    memory: (...access) => tracers.forEach((tracer) => tracer.memory(...access)),
    port: (...access) => tracers.forEach((tracer) => tracer.port(...access)),
    entering: () => tracers.forEach((tracer) => tracer.entering()),
    entered: (source) => tracers.forEach((tracer) => tracer.entered(source)),
  };
}
