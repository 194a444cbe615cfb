from django.db import models


class Trip(models.Model):
    name = models.CharField(max_length=50)
    done = models.BooleanField(default=False)
    start = models.DateField(null=True, blank=True)
    ticket = models.FileField(blank=True)

    def __str__(self):
        return self.name
