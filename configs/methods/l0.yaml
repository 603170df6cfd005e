# Chosen by eye on the customary pictures.
- {task: tonemap, set: {growth: 2, lambda: 0.0003}}
