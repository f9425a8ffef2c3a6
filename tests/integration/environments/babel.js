// Compiles the files that are named as arguments as a React Native app does, and prints the errors.

import babel from "@babel/core";
import preset from "@react-native/babel-preset";
import process from "node:process";

const options = { presets: [preset], babelrc: false, configFile: false };
const errors = process.argv.slice(2).flatMap((path) => {
  try {
    babel.transformFileSync(path, options);
    return [];
  } catch (error) {
    return [error.message];
  }
});
console.log(JSON.stringify(errors));
