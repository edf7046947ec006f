import { SECOND } from '../timeline/time';

/** The shortest time between two reports of the playhead, in microseconds. */
export const REDRAW_INTERVAL = SECOND / 60;
