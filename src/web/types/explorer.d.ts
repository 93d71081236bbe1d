export interface Membership {
  points: number;
  belongs: boolean;
  reason: string;
}
