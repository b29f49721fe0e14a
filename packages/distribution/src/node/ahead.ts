/** Maps items in their order, with a few under way at once, so that waiting for files overlaps. */
export async function* mapAhead<Item, Output>(
  items: AsyncIterable<Item>,
  map: (item: Item) => Promise<Output>,
  width: number = 8,
): AsyncGenerator<Output, void> {
  const running: Promise<Output>[] = [];
  try {
    for await (const item of items) {
      const output = map(item);
      // A rejection is thrown when its turn comes, and must not count as unhandled before.
      output.catch(() => {});
      if (running.push(output) >= width) yield await (running.shift() as Promise<Output>);
    }
    while (running.length > 0) yield await (running.shift() as Promise<Output>);
  } finally {
    await Promise.allSettled(running);
  }
}
