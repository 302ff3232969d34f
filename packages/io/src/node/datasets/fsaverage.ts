/** The template's files, by the folder in which each is published, with the SHA-256 of each. */
export const FSAVERAGE_SUMS: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  'https://raw.githubusercontent.com/mne-tools/mne-python/8aa8dec45a522363be02cba78d0856442b208067/mne/data/fsaverage':
    {
      'fsaverage-fiducials.fif': '0043895fd3167871a947a43019228ee30060c0335967df63f571c0e71bf344a3',
      'fsaverage-head.fif': 'b28eb40828f71b9f2255b4bafcdfdcca7b4dcd9c0e56781a46dddc3c14afdbf2',
      'fsaverage-inner_skull-bem.fif': '7f9aebfa69248349fb472a863f34bb77b018f1d1330c02262aa2e16774b10f1b',
      'fsaverage-trans.fif': 'a30002293d88c1a38b5a6998b5287b6dfe60196c6ca7c9e4081faabd77e5010b',
    },
  'https://raw.githubusercontent.com/mne-tools/mne-python/8aa8dec45a522363be02cba78d0856442b208067/mne/channels/data/montages':
    {
      'fsaverage_1005.tsv': 'c39f5430b3d5c290f3bea25e443d11cd319717cefc5d772208a558bf5d6badb2',
    },
  'https://raw.githubusercontent.com/nilearn/nilearn/59fffa24b81712132c78549c242f68d0f3db8a67/nilearn/datasets/data/fsaverage5':
    {
      'white_left.gii.gz': 'ecd590c1405e5553604fd4b113cee13d62638e5fb4084438201db82a4c711c64',
      'white_right.gii.gz': 'bd0f184539c82eae3b5b22297c4b5f64f901e276152f79d9fa62337f7e0d30d8',
      'pial_left.gii.gz': '1e76fe43ac194c15fd272643f7ae7995621e2a496b3102b2d6175f0f8e6d7fc8',
      'pial_right.gii.gz': 'fdfae008bc10acf7cba82737ea5db9a7298948c41884a2d3330a785783a60a91',
      'infl_left.gii.gz': '1a571c9d598a476a202c7295c235a709de63360047b92c0e7b75ed18b0f37e74',
      'infl_right.gii.gz': '9f66b009e1da72158d75b4e739c6289aba0c1b08d818b2f0f9f61204aa4ba895',
      'sulc_left.gii.gz': 'bd0f87e0cba153e9d5c5281edc7267f631b1967e5883d4027924766c8430eb62',
      'sulc_right.gii.gz': '97afe76225903205a16b88f88cd796945f2a27011328e98decaa9128ff063afb',
    },
  'https://raw.githubusercontent.com/MICA-MNI/ENIGMA/d66a7ef320a913f9441bf1089b44f1dad11e5724/enigmatoolbox/permutation_testing/annot':
    {
      'fsa5_lh_aparc.annot': '74d1c2fd5e6b7ca193f06fee45a86f5638f347e38cea5ba27fce9fd69c0056be',
      'fsa5_lh_schaefer_100.annot': 'b19c45830f473c802db40171d6af745950edccd614d58f1cf5a25d1b2aa6adce',
      'fsa5_lh_schaefer_200.annot': '6c2d0e6e85841f9031f4193a9ceaca34023857c9aaf68538801d78b1ec367b5f',
      'fsa5_rh_aparc.annot': 'ca86b3b0bd5b74e367519dd94157154ae7c61ad128680fcc7b52e1a799e34e9f',
      'fsa5_rh_schaefer_100.annot': '49f7fa5960baca9b291557499a125eb242f3dd17001cc41e5d345d69d3f30c86',
      'fsa5_rh_schaefer_200.annot': '19641a1d2b3001c6159383e27aad72d5af62f6fafd0d78ef11d2af3efd143a74',
    },
};
