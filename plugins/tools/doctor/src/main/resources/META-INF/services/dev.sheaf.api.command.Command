dev.sheaf.plugin.doctor.Doctor
