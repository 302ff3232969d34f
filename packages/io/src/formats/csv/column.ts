import type { ChannelType } from '@restwave/core';
import type { Title } from '../../text/columns';

/** `counter` counts samples and `trial` counts trials. `text` and `spare` are passed over, the first with a warning. */
export type Role = 'signal' | 'time' | 'counter' | 'trial' | 'marker' | 'text' | 'spare';

export interface Column extends Title {
  readonly role: Role;
  readonly type?: ChannelType;
}
