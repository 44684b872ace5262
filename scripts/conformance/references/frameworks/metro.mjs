// React Native without Expo. Metro's own command makes the bundles, for a case's `platforms` in its `folder`.
export const tools = {
  'react-native': '0.89.1', react: '19.3.0', metro: '0.88.2', '@react-native/metro-config': '0.89.1',
  '@react-native/babel-preset': '0.89.1', '@babel/runtime': '7.28.4', 'babel-plugin-module-resolver': '5.0.3',
  'babel-plugin-inline-import': '3.0.0', 'react-native-dotenv': '3.4.11',
};

export function build(app) {
  const { folder = '.', platforms = ['ios', 'android'] } = app.about;
  const bundle = (platform) => `metro build index.js --platform ${platform} --dev false --max-workers 1 --out ${platform}.bundle.js`;
  const built = app.run(`cd ${folder} && export TMPDIR="$HOME" && ${platforms.map(bundle).join(' && ')}`);
  return { ...built, sides: Object.fromEntries(platforms.map((name) => [name, app.read(folder, new RegExp(`^${name}\\.bundle\\.js$`))])) };
}
