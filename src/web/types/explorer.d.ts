export interface Price {
  damage: bigint;
  makeUp: string;
}

export interface Leg {
  action: "drive" | "wait" | "arrive";
  sentence: string;
  times: string;
  pulses: string;
  damage: bigint;
}

export interface Moment {
  time: number;
  position: number;
  damage: bigint;
  sentence: string;
  /** How the second route fares at the same position. */
  rival: string | undefined;
  leg: number;
}

export interface Verdict {
  right: boolean;
  sentence: string;
  slips: string[];
}

export interface Membership {
  points: number;
  belongs: boolean;
  reason: string;
}
