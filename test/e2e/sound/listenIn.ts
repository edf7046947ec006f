/** Reloads the page with an ear on the speakers. Resolves to a function that gives their level. */
export async function listenIn(page) {
  await page.addInitScript(() => {
    const { connect } = AudioNode.prototype;
    let ear;
    AudioNode.prototype.connect = function (target) {
      if (target instanceof AudioDestinationNode) {
        if (ear?.context !== this.context) ear = new AnalyserNode(this.context);
        connect.call(this, ear);
      }
      return connect.call(this, target);
    };
    window.level = () => {
      const samples = new Float32Array(2048);
      ear?.getFloatTimeDomainData(samples);
      return Math.max(...samples);
    };
  });
  await page.reload();
  return () => page.evaluate(() => window.level());
}
