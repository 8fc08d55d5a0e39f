/** A plain-text answer. `reason` never repeats what the caller sent. */
export function refusal(status: number, reason: string, headers: Record<string, string> = {}): Response {
  return new Response(`${reason}\n`, { status, headers });
}
