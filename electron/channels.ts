export const CALL_CHANNEL = 'inkgrid:call';
export const EVENT_CHANNEL = 'inkgrid:event';
