// Expo, with each platform that the app has. Its Metro keeps a cache in the temporary folder, so each case gets one of its own.
export const tools = {
  expo: '59.0.5', 'expo-router': '59.0.1', 'expo-linking': '59.0.0', '@expo/metro-runtime': '59.0.3',
  react: '19.3.0', 'react-dom': '19.3.0', 'react-native': '0.89.1', 'react-native-web': '0.22.0', typescript: '6.0.3',
  'react-native-safe-area-context': '5.11.1', 'react-native-screens': '4.31.0',
};

export function build(app) {
  const built = app.run(`cd ${app.about.folder ?? '.'} && TMPDIR="$HOME" expo export --no-bytecode --no-minify --max-workers 1`);
  const dist = `${app.about.folder ?? '.'}/dist`;
  const bundle = (platform) => [platform, ['.', 'client'].map((dir) => app.read(`${dist}/${dir}/_expo/static/js/${platform}`)).join('')];
  return { ...built, sides: { ...Object.fromEntries(['ios', 'android', 'web'].map(bundle)), server: app.read(`${dist}/server`) } };
}
