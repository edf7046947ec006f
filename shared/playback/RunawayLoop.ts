import { figure, LIMITS } from '../model/limits';

export class RunawayLoop extends Error {
  constructor() {
    const often = `more than ${figure(LIMITS.perSecond.loopEnds)} times in a second`;
    super(`Playback stopped: loops went round ${often}. Make them longer.`);
  }
}
