const { sources, Compilation } = require("webpack");

const NAME = "CompleteMetadata";

/** Adds to functions.json that errors and data types are taken as input, and each formula's help link. */
module.exports = function completeMetadata(helpPage) {
  return (compiler) =>
    compiler.hooks.thisCompilation.tap(NAME, (compilation) => {
      compilation.hooks.processAssets.tap({ name: NAME, stage: Compilation.PROCESS_ASSETS_STAGE_ADDITIONS }, () => {
        const generated = compilation.getAsset("functions.json");
        if (!generated) return;
        const metadata = JSON.parse(generated.source.source());
        const functions = metadata.functions.map((entry) => ({
          ...entry,
          helpUrl: `${helpPage}#${entry.name.toLowerCase().replace(".", "")}`,
        }));
        const completed = {
          ...metadata,
          // It covers errors too. Beside allowErrorForDataTypeAny, it crashes Office 2021.
          allowCustomDataForDataTypeAny: true,
          functions,
        };
        compilation.updateAsset("functions.json", new sources.RawSource(JSON.stringify(completed, null, 2)));
      });
    });
};
