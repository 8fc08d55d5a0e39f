/** Reports success, but leaves a rejection unhandled. */
export default function carelessPage(): boolean {
  void Promise.reject(new Error('nobody catches this'));
  return true;
}
