export const getRandomValues = (bytes) => bytes.fill(2);
