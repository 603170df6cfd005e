credit: The RGDR authors' own 8-bit results on middlebury-tof (Liu, Chen, Yang and Wu, TIP 2017)
scenes:
  art:
    x16:
      file: published/rgdr/art/x16.png
      sha256: 43e24ad9a8df7fefa8b30bc920c9d08dfef1a2f5f705b4833a23cec6aa790de2
      url: https://raw.githubusercontent.com/wliusjtu/Robust-Color-Guided-Depth-Map-Restoration/7fdec2b589f139728eb74f4eeeda2e92bd54ea23/Input%20%26%20Results/Results/art_16_My.png
    x2:
      file: published/rgdr/art/x2.png
      sha256: 034e7bf8a79fdacf0e268fd2fd927bb5968242ed6e5c436a8e948c5dc13ecf0a
      url: https://raw.githubusercontent.com/wliusjtu/Robust-Color-Guided-Depth-Map-Restoration/7fdec2b589f139728eb74f4eeeda2e92bd54ea23/Input%20%26%20Results/Results/art_2_My.png
    x4:
      file: published/rgdr/art/x4.png
      sha256: b10f6cb655e9de4e6dc982975f55fff31a21722890639149c1e9ac0ca3532a04
      url: https://raw.githubusercontent.com/wliusjtu/Robust-Color-Guided-Depth-Map-Restoration/7fdec2b589f139728eb74f4eeeda2e92bd54ea23/Input%20%26%20Results/Results/art_4_My.png
    x8:
      file: published/rgdr/art/x8.png
      sha256: 6016480373edb5cfe8b31d74fa0eaf0da1dd0ef2a0b4a98bf761439d18719aa6
      url: https://raw.githubusercontent.com/wliusjtu/Robust-Color-Guided-Depth-Map-Restoration/7fdec2b589f139728eb74f4eeeda2e92bd54ea23/Input%20%26%20Results/Results/art_8_My.png
  books:
    x16:
      file: published/rgdr/books/x16.png
      sha256: 4225eaf60420d233ea04f71861dc49d01321ba532b6310d1e06039aee941a854
      url: https://raw.githubusercontent.com/wliusjtu/Robust-Color-Guided-Depth-Map-Restoration/7fdec2b589f139728eb74f4eeeda2e92bd54ea23/Input%20%26%20Results/Results/book_16_My.png
    x2:
      file: published/rgdr/books/x2.png
      sha256: 9c68a0e0ff8e60cd686fd74f130890e536a50e24022fae2bd4f54ca1d2f335b2
      url: https://raw.githubusercontent.com/wliusjtu/Robust-Color-Guided-Depth-Map-Restoration/7fdec2b589f139728eb74f4eeeda2e92bd54ea23/Input%20%26%20Results/Results/book_2_My.png
    x4:
      file: published/rgdr/books/x4.png
      sha256: 9ea8e343f6897e376695da72cedfbfc50bd763da03d3f2386a1b68b3607d3e22
      url: https://raw.githubusercontent.com/wliusjtu/Robust-Color-Guided-Depth-Map-Restoration/7fdec2b589f139728eb74f4eeeda2e92bd54ea23/Input%20%26%20Results/Results/book_4_My.png
    x8:
      file: published/rgdr/books/x8.png
      sha256: a44f7a6c2b2b7ab3cc1b687d2ae865efa0c2abf61e0df5cec3c967ea13a39f55
      url: https://raw.githubusercontent.com/wliusjtu/Robust-Color-Guided-Depth-Map-Restoration/7fdec2b589f139728eb74f4eeeda2e92bd54ea23/Input%20%26%20Results/Results/book_8_My.png
  dolls:
    x16:
      file: published/rgdr/dolls/x16.png
      sha256: b445012ebef9e37524f9e49d9886a612d1108e9363a3bb04b88d85f5d55c1984
      url: https://raw.githubusercontent.com/wliusjtu/Robust-Color-Guided-Depth-Map-Restoration/7fdec2b589f139728eb74f4eeeda2e92bd54ea23/Input%20%26%20Results/Results/dolls_16_My.png
    x2:
      file: published/rgdr/dolls/x2.png
      sha256: 1687105a62395edb9ab7be6f13d6aacc2227d6b3f362bc62cd00eedb01754d4c
      url: https://raw.githubusercontent.com/wliusjtu/Robust-Color-Guided-Depth-Map-Restoration/7fdec2b589f139728eb74f4eeeda2e92bd54ea23/Input%20%26%20Results/Results/dolls_2_My.png
    x4:
      file: published/rgdr/dolls/x4.png
      sha256: b37ebe1f0d5cb2119079ff499bbc18b3317b22f0c7de62851f437d213b9c7327
      url: https://raw.githubusercontent.com/wliusjtu/Robust-Color-Guided-Depth-Map-Restoration/7fdec2b589f139728eb74f4eeeda2e92bd54ea23/Input%20%26%20Results/Results/dolls_4_My.png
    x8:
      file: published/rgdr/dolls/x8.png
      sha256: 6eb1766d8e6d01c304171acbd1fdce3fd43fa55e5c98179643df42059be068f3
      url: https://raw.githubusercontent.com/wliusjtu/Robust-Color-Guided-Depth-Map-Restoration/7fdec2b589f139728eb74f4eeeda2e92bd54ea23/Input%20%26%20Results/Results/dolls_8_My.png
  laundry:
    x16:
      file: published/rgdr/laundry/x16.png
      sha256: 16fd00f2b61caadbe62f1a30c33b36d53503e19ef623957fe15a3d37130beda8
      url: https://raw.githubusercontent.com/wliusjtu/Robust-Color-Guided-Depth-Map-Restoration/7fdec2b589f139728eb74f4eeeda2e92bd54ea23/Input%20%26%20Results/Results/laundry_16_My.png
    x2:
      file: published/rgdr/laundry/x2.png
      sha256: 96b8aa87e01b6f27e939adf8a54b4bcb2bb28aad8da75871818bbc12d0b902c0
      url: https://raw.githubusercontent.com/wliusjtu/Robust-Color-Guided-Depth-Map-Restoration/7fdec2b589f139728eb74f4eeeda2e92bd54ea23/Input%20%26%20Results/Results/laundry_2_My.png
    x4:
      file: published/rgdr/laundry/x4.png
      sha256: 3d000ae2c2460bc121781c491dc76a069cca31240fd02ca72bc95181d6910b51
      url: https://raw.githubusercontent.com/wliusjtu/Robust-Color-Guided-Depth-Map-Restoration/7fdec2b589f139728eb74f4eeeda2e92bd54ea23/Input%20%26%20Results/Results/laundry_4_My.png
    x8:
      file: published/rgdr/laundry/x8.png
      sha256: 0c77d714c2d23459474add12042a85e5bbec9fc514d22ac77ce84ec178cc48ac
      url: https://raw.githubusercontent.com/wliusjtu/Robust-Color-Guided-Depth-Map-Restoration/7fdec2b589f139728eb74f4eeeda2e92bd54ea23/Input%20%26%20Results/Results/laundry_8_My.png
  moebius:
    x16:
      file: published/rgdr/moebius/x16.png
      sha256: 6c634aa7c6268b6b0dd46475b08760768e757a015c86b830250138eb7c7d9022
      url: https://raw.githubusercontent.com/wliusjtu/Robust-Color-Guided-Depth-Map-Restoration/7fdec2b589f139728eb74f4eeeda2e92bd54ea23/Input%20%26%20Results/Results/moebius_16_My.png
    x2:
      file: published/rgdr/moebius/x2.png
      sha256: 0e1405ab986abfae294a4fd9c1d86175d3d90f849ea7d0d70ea865fbdbb94e7a
      url: https://raw.githubusercontent.com/wliusjtu/Robust-Color-Guided-Depth-Map-Restoration/7fdec2b589f139728eb74f4eeeda2e92bd54ea23/Input%20%26%20Results/Results/moebius_2_My.png
    x4:
      file: published/rgdr/moebius/x4.png
      sha256: fbc5ef5411c0db981546ca338366b017dd1a6ba549cc46e0a53a5b0c0321ccb7
      url: https://raw.githubusercontent.com/wliusjtu/Robust-Color-Guided-Depth-Map-Restoration/7fdec2b589f139728eb74f4eeeda2e92bd54ea23/Input%20%26%20Results/Results/moebius_4_My.png
    x8:
      file: published/rgdr/moebius/x8.png
      sha256: 116fceb73320d29a650530640018dc9dfc879c26993fa479c9b1b4b8ad1be179
      url: https://raw.githubusercontent.com/wliusjtu/Robust-Color-Guided-Depth-Map-Restoration/7fdec2b589f139728eb74f4eeeda2e92bd54ea23/Input%20%26%20Results/Results/moebius_8_My.png
  reindeer:
    x16:
      file: published/rgdr/reindeer/x16.png
      sha256: fd28404b69bd399a89b609acf248e3ddc5e5586d8ea74376a6d1c89eba871df9
      url: https://raw.githubusercontent.com/wliusjtu/Robust-Color-Guided-Depth-Map-Restoration/7fdec2b589f139728eb74f4eeeda2e92bd54ea23/Input%20%26%20Results/Results/reindeer_16_My.png
    x2:
      file: published/rgdr/reindeer/x2.png
      sha256: d1ceab4ca0c0d66e5daa77c5af45aee79afd023786458c3c78a6d3fb4285071d
      url: https://raw.githubusercontent.com/wliusjtu/Robust-Color-Guided-Depth-Map-Restoration/7fdec2b589f139728eb74f4eeeda2e92bd54ea23/Input%20%26%20Results/Results/reindeer_2_My.png
    x4:
      file: published/rgdr/reindeer/x4.png
      sha256: 9c49a6214334d52e9bd6d59e82c8b8060b68d67781b51bf1bc659d7a357e8647
      url: https://raw.githubusercontent.com/wliusjtu/Robust-Color-Guided-Depth-Map-Restoration/7fdec2b589f139728eb74f4eeeda2e92bd54ea23/Input%20%26%20Results/Results/reindeer_4_My.png
    x8:
      file: published/rgdr/reindeer/x8.png
      sha256: 6a1261140448d78eb356212739ac3d7133709de21b2394a7879b3d5a0f0daf66
      url: https://raw.githubusercontent.com/wliusjtu/Robust-Color-Guided-Depth-Map-Restoration/7fdec2b589f139728eb74f4eeeda2e92bd54ea23/Input%20%26%20Results/Results/reindeer_8_My.png
