import { LABELS, type Check, type Claim, type Outcome } from './reproduction';

/** A claim and, if its evidence is recordings, how it comes out on their null. */
export interface ScoredClaim extends Claim {
  readonly onNull?: Outcome;
}

/** Whether recordings are the evidence, so that the claim is computed on their null too. */
export function isOnRecordings({ label, evidence }: Claim): boolean {
  return label !== 'reproduced' && label !== 'simulated' && evidence !== 'simulation';
}

function faultOf({ ours, holds }: Outcome): string | undefined {
  if (typeof holds !== 'boolean') return `"holds" must be true or false, but is ${holds}`;
  // Every comparison with NaN is false, so a broken computation would otherwise pass as "not replicated".
  if (/\b(NaN|undefined|n\/a)\b/.test(ours))
    return `our value is missing ("${ours}"); if that is the finding, say it in words`;
  return undefined;
}

function nullProblemOf({ label, onNull }: ScoredClaim): string | undefined {
  if (!onNull) return 'the run on the null gave no claim with this statement';
  const fault = faultOf(onNull);
  if (fault) return `on the null, ${fault}`;
  if (label === 'replicated' && onNull.holds) return 'it is labelled "replicated", but holds on the null too';
  if (label === 'unspecific' && !onNull.holds) return 'it is labelled "unspecific", but does not hold on the null';
  return undefined;
}

/** Why a claim fails its test, if it does. */
export function problemOf(claim: ScoredClaim, readsRecordings: boolean): string | undefined {
  const { statement, paper, ours, holds, label, evidence } = claim;
  if (!Object.hasOwn(LABELS, label)) return `its label must be one of ${Object.keys(LABELS).join(', ')}`;
  if (![statement, paper, ours].every((text) => typeof text === 'string' && text.trim())) {
    return 'it needs a statement, the paper’s value and ours';
  }
  const fault = faultOf(claim);
  if (fault) return fault;
  const fails = label === 'not replicated';
  if (holds === fails) return `it is labelled "${label}", but ${holds ? 'holds' : 'does not hold'}`;
  if (evidence && !fails) return '"evidence" is only for claims that are not replicated';
  if (!isOnRecordings(claim)) return undefined;
  if (readsRecordings) return nullProblemOf(claim);
  return fails
    ? `the module declares no dataset, so it needs evidence: 'simulation'`
    : `it is labelled "${label}", but the module declares no dataset`;
}

/** Everything that fails a reproduction's test. */
export function problemsOf(
  claims: readonly ScoredClaim[],
  readsRecordings: boolean,
  checks: readonly Check[] = [],
): string[] {
  if (claims.length + checks.length === 0) return ['A reproduction needs at least one claim or check.'];
  const ofClaims = claims.flatMap((claim, index) => {
    const isRepeat = claims.findIndex(({ statement }) => statement === claim.statement) < index;
    const problem = isRepeat ? 'another claim has the same statement' : problemOf(claim, readsRecordings);
    return problem ? [`"${claim.statement}" (paper: ${claim.paper}; ours: ${claim.ours}): ${problem}.`] : [];
  });
  const failed = checks.filter(({ holds }) => !holds);
  return [...ofClaims, ...failed.map(({ statement, ours }) => `The check "${statement}" fails: ${ours}.`)];
}

/** The label as a reader sees it. */
export function labelText({ label, evidence }: Claim): string {
  return evidence === 'simulation' ? `${label} in simulation` : label;
}
