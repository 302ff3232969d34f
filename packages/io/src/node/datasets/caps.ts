/** The SHA-256 of each electrode layout, by the name of its file. */
export const CAP_SUMS: Readonly<Record<string, string>> = {
  'GSN-HydroCel-32.sfp': '057297752812a986a0fc5d72791ccb6a24da812544939c1de2b92225aa8ac5cd',
  'GSN-HydroCel-65_1.0.sfp': '64e08a26b38867982acf6e0976653661ff69a11c5da4eea40df6d439b8cf96ab',
  'GSN-HydroCel-129.sfp': '9751d2e6407ed091a42249fc41b4aee9cef44cc3666db0f0be7e94eae0e4ffa1',
  'GSN-HydroCel-257.sfp': '70d629847d9053491237d1f52e4a9fc2e56bfd68a2929ee2ace546daf2c92f91',
  'biosemi32.txt': 'eb3041379bef6f98eab77fdb22dd0ed9853344e3680f066e110b3e4a992f58b2',
  'biosemi64.txt': '8bd39ec923854853c1d6830c46cd4942f700d90ba9112541e21e45ea2a6fd7af',
  'biosemi128.txt': '3adbfb01f4ebcb77b70f85dcd373ad10a626122f8891455be917bfc78c594e0e',
  'biosemi160.txt': 'd161ccac60c0ae26f6c266cc95eff689c44f60093fcfa907e34c4c48ff4e95f3',
  'biosemi256.txt': '3cc6adf82abe2d32e8d6485543a45b3f62a40fc54ca1a26421ddc4168bdd4380',
  'easycap-M10.txt': '2d5723faf0395d1b09964f4e543336dd5cd6e708419309e6df028d0deb754ce7',
};
