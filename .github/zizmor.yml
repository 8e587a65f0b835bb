rules:
  unpinned-uses:
    config:
      # GitHub's own actions, and this one, are named by their major tag, so that a copied workflow gets their fixes.
      # An action of anyone else needs a commit hash.
      policies:
        actions/*: ref-pin
        org/changelog-gate: ref-pin
